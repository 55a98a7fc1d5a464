import type { Settings, ValueField } from "./fields.ts";

export interface CredentialKind {
  readonly name: string;
  readonly label: string;
  readonly fields: readonly ValueField[];
  /** What is wrong with the fields together, if anything. */
  fault?(secrets: Settings): string | undefined;
}

export const credentialsName = {
  pattern: /^\w[\w.-]{0,63}$/,
  demand: "must be a name of up to 64 letters, digits, dots, dashes and underscores",
};

const user: ValueField = { name: "user", label: "User", kind: "text", pattern: /^\P{Cc}+$/u };

function snmpV3Fault({ authKey, privKey }: Settings): string | undefined {
  if (privKey && !authKey) return "A privacy key needs an authentication key too.";
  const isShort = [authKey, privKey].some((key) => typeof key === "string" && key.length < 8);
  return isShort ? "A key must have at least 8 characters." : undefined;
}

/**
 * Admins manage credentials over HTTP, and no route gives a secret back:
 * - `GET /api/credentials` answers `{ ok: true, credentials: [{ name, kind }] }`;
 * - `POST /api/credentials/NAME` takes JSON, `{ kind, ...fields }`, and adds or replaces them;
 * - `DELETE /api/credentials/NAME` removes them.
 * The last two answer `{ ok: true }`, or a refusal as the other routes do.
 */
export const credentialKinds: readonly CredentialKind[] = [
  {
    name: "snmpV2c",
    label: "SNMP v2c",
    fields: [{ name: "community", label: "Community", kind: "secret" }],
  },
  {
    name: "snmpV3",
    label: "SNMP v3",
    // The keys that are given decide the security level.
    fields: [
      user,
      {
        name: "authProtocol",
        label: "Authentication",
        kind: "choice",
        choices: ["md5", "sha", "sha224", "sha256", "sha384", "sha512"],
        default: "sha",
      },
      { name: "authKey", label: "Authentication key", kind: "secret", optional: true },
      {
        name: "privProtocol",
        label: "Privacy",
        kind: "choice",
        choices: ["aes", "aes256b", "aes256r"],
        default: "aes",
      },
      { name: "privKey", label: "Privacy key", kind: "secret", optional: true },
    ],
    fault: snmpV3Fault,
  },
  {
    name: "password",
    label: "User and password",
    fields: [user, { name: "password", label: "Password", kind: "secret" }],
  },
  { name: "token", label: "Bearer token", fields: [{ name: "token", label: "Token", kind: "secret" }] },
];
