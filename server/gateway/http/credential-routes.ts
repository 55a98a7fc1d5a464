import type { Credentials } from "../../devices/credentials.ts";
import type { SignIn } from "../sign-in.ts";
import type { Routes } from "./call.ts";

export interface CredentialParts {
  readonly signIn: SignIn;
  readonly credentials: Credentials;
}

export function addCredentialRoutes(_routes: Routes, _parts: CredentialParts): void {}
