import { growing, stormTests } from "./stormTests.js"

stormTests("a graph that grows gives the right results after a short storm", 1, [], growing)
