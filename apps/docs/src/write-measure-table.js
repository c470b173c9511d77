import { writeFileSync } from "node:fs";
import { measurePage, PAGE } from "./measure-table.js";

writeFileSync(PAGE, measurePage());
