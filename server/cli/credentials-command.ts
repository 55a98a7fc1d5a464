import { Command } from "commander";

export const credentialsCommand = new Command("credentials");
