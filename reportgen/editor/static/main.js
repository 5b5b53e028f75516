// With a file in the address, the editor; without, the start page.
import { announce } from "./core/restart.js";
import { file } from "./core/server.js";

const { open } = await import(file ? "./panels/workspace.js" : "./panels/start.js");
open(document.getElementById("page"));
announce();
