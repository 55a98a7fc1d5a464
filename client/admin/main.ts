import { openPage } from "../panels/entrance.ts";
import { AdminPage } from "./admin-page.ts";

openPage(new AdminPage(), "admin");
