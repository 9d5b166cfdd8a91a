package org.rolandic.signal;

/** A preallocated ring of rows, addressed by positions that only grow. One thread uses it. */
public final class RowRing {
    private final double[][] rows;
    private final long first;
    private long end;

    public RowRing(int capacity, int width) {
        this(capacity, width, 0);
    }

    /** A ring whose first row will have the position {@code first}. Rows before it read as zeros. */
    public RowRing(int capacity, int width, long first) {
        this.rows = new double[capacity][width];
        this.first = first;
        this.end = first;
    }

    /** Claims the next position and returns its row, which still holds the oldest values. */
    public double[] claim() {
        return row(end++);
    }

    public double[] row(long position) {
        return rows[Math.floorMod(position, rows.length)];
    }

    /** The oldest position that is still held. */
    public long start() {
        return Math.max(first, end - rows.length);
    }

    /** One past the newest position. */
    public long end() {
        return end;
    }
}
