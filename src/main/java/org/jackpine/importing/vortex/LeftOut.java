package org.jackpine.importing.vortex;

/** Says why one scenario cannot be carried over. The others still are. */
final class LeftOut extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    LeftOut(int line, String need) {
        super(need);
        this.line = line;
    }

    int line() {
        return line;
    }
}
