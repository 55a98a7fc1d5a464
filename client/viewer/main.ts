import { openPage } from "../panels/entrance.ts";
import { ViewerPage } from "./viewer-page.ts";

openPage(new ViewerPage(), "viewer");
