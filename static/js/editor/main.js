// The editor's entry point. Each module attaches its own listeners.

import { start } from "./sync.js";
import "./details.js";
import "./grid.js";
import "./keys.js";
import "./leaving.js";
import "./links.js";
import "./sizing.js";

start();
