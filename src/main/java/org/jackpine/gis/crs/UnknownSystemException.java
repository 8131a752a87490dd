package org.jackpine.gis.crs;

/** A coordinate system cannot be understood. The message is the cause, to follow the name of the file that states it. */
final class UnknownSystemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownSystemException(String cause) {
        super(cause);
    }
}
