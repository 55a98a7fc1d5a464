const page = [
  "default-src 'self'",
  "script-src 'self'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'self'",
].join("; ");

/** Content security policies. */
export const policies = {
  strict: `${page}; style-src 'self'`,
  /** Monaco sets styles inline. */
  admin: `${page}; style-src 'self' 'unsafe-inline'`,
  /** An SVG opened on its own is a document. The sandbox keeps it from running anything, however it got here. */
  icon: "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:",
} as const;
