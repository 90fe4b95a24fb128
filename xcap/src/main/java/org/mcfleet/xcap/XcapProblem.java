package org.mcfleet.xcap;

import org.mcfleet.model.ProblemCode;

/** What can go wrong in serving and pushing. */
public enum XcapProblem implements ProblemCode {
  TLS_REQUIRED,
  KEY_STORE_UNUSABLE,
  CANNOT_LISTEN,
  TOKEN_UNUSABLE,
  JWKS_UNUSABLE,
  REQUEST_FAILED,
  TARGET_URL,
  TARGET_UNENCRYPTED,
  TARGET_UNAUTHORIZED,
  TARGET_UNAVAILABLE,
  TARGET_REDIRECTED,
  TARGET_REFUSED,
  TARGET_EDITED,
  DELETION_HELD,
  SERVER_BUSY,
  ACCESS_WIDE,
  FETCHES_UNRECORDED
}
