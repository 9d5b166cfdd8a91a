package org.rolandic.signal;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rolandic.support.InputException;
import org.rolandic.support.Text;

/** A frequency band in Hz, written {@code [8, 13]}. */
public record Band(double low, double high) {
    public Band {
        InputException.require(
                low > 0 && high > low, "A band is [low, high] in Hz with 0 < low < high, not " + low + ", " + high);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Band fromEdges(double[] edges) {
        InputException.require(edges.length == 2, "Bands are pairs in Hz, such as [[8, 13], [13, 30]]");
        return new Band(edges[0], edges[1]);
    }

    @JsonValue
    public double[] edges() {
        return new double[] {low, high};
    }

    /** Bands of one width whose lower edges are {@code step} apart. */
    public static List<Band> sliding(double low, double high, double width, double step) {
        return DoubleStream.iterate(low, edge -> edge + width <= high, edge -> edge + step)
                .mapToObj(edge -> new Band(edge, edge + width))
                .toList();
    }

    @Override
    public String toString() {
        return Text.number(low) + "-" + Text.number(high) + " Hz";
    }
}
