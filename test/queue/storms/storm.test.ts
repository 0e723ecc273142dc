import { stormTests } from "./stormTests.js"

stormTests("no task is lost in a short storm", 2)
