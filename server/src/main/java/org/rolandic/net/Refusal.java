package org.rolandic.net;

/** Ends a request with an HTTP status and a reason. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    public Refusal(int status, String reason) {
        super(reason, null, false, false);
        this.status = status;
    }
}
