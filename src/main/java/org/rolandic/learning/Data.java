package org.rolandic.learning;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Feature vectors and their labels. */
public record Data(List<double[]> x, int[] labels, int classes) {
    public int size() {
        return labels.length;
    }

    public int dimension() {
        return x.get(0).length;
    }

    public Data map(UnaryOperator<double[]> transform) {
        return new Data(x.stream().map(transform).toList(), labels, classes);
    }

    public Data select(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return new Data(
                Arrays.stream(kept).mapToObj(x::get).toList(),
                Arrays.stream(kept).map(i -> labels[i]).toArray(),
                classes);
    }

    public List<double[]> of(int label) {
        return select(i -> labels[i] == label).x();
    }

    /** Two classes: the given one as 1, and all others as 0. */
    public Data against(int label) {
        return new Data(
                x, Arrays.stream(labels).map(other -> other == label ? 1 : 0).toArray(), 2);
    }

    /** The labels of two classes as -1 and 1. */
    public double[] signs() {
        return Arrays.stream(labels).mapToDouble(label -> 2 * label - 1).toArray();
    }

    /** The number of vectors in the smallest class. */
    public int fewest() {
        int[] counts = new int[classes];
        Arrays.stream(labels).forEach(label -> counts[label]++);
        return Arrays.stream(counts).min().orElse(0);
    }

    /** Each vector's fold. Every class is cut, in its order, into equal runs. */
    public int[] folds(int count) {
        int[] totals = new int[classes];
        Arrays.stream(labels).forEach(label -> totals[label]++);
        int[] places = placesInClass();
        return IntStream.range(0, size())
                .map(i -> places[i] * count / totals[labels[i]])
                .toArray();
    }

    /** For each vector, how many of its class come before it. */
    public int[] placesInClass() {
        int[] seen = new int[classes];
        return Arrays.stream(labels).map(label -> seen[label]++).toArray();
    }

    public static Data pooled(List<Data> tasks) {
        return new Data(
                tasks.stream().flatMap(task -> task.x().stream()).toList(),
                tasks.stream()
                        .flatMapToInt(task -> Arrays.stream(task.labels()))
                        .toArray(),
                tasks.get(0).classes());
    }
}
