package org.rolandic.recording;

import java.util.List;
import org.rolandic.stream.Marker;
import org.rolandic.stream.MarkerColumns;

/**
 * The markers of one column of one marker stream, in the order of their times.
 *
 * @param name the stream's, which it keeps when its program restarts
 * @param stream how to ask for just this stream
 * @param column as {@link MarkerColumns#names} gives it
 */
public record MarkerSource(String name, String stream, String column, List<Marker> markers) {
    boolean wholeRows() {
        return column.equals(MarkerColumns.ALL);
    }

    /** What {@code --markers} takes for it. */
    public String selector() {
        return MarkerColumns.selector(stream, column);
    }
}
