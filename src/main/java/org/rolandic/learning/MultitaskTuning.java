package org.rolandic.learning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rolandic.signal.Rows;
import org.rolandic.support.Packed;

/**
 * Chooses the settings of a {@link Multitask} inside the training tasks. Each task is run as a new person would be,
 * from a prior of other tasks: a trial is predicted and then learned. The settings with the least loss win.
 *
 * @param pooledStart whether a decomposition starts as in the thesis's Algorithm 3
 * @param lambda the lambda of training, or zero to choose it
 * @param adaptLambda the lambda of adaptation, or zero to choose it
 */
public record MultitaskTuning(Form form, Loss loss, boolean pooledStart, double lambda, double adaptLambda) {
    private static final List<Double> LAMBDAS = List.of(100.0, 1000.0, 10.0, 1.0);
    private static final List<Double> ADAPT_LAMBDAS = List.of(100.0, 30.0, 10.0, 3.0, 1.0, 0.3, 0.1, 0.03);

    /** With fewer trials than features, the mean overfits as the rounds go on, so their number is chosen too. */
    private static final List<Integer> ROUNDS = List.of(1, 3, 10);

    /** The rounds where the user sets lambda, as in the thesis's toolbox. */
    private static final int SET_ROUNDS = 50;

    private static final int FOLDS = 3;
    private static final int MOST_TRIALS = 200;

    /** A held-out task, with the model and the prior that adapt to it. */
    private record Rehearsal(Multitask model, Multitask.Prior prior, Data task) {
        double loss(double adaptLambda) {
            Gaussian belief = model.adaptingWith(adaptLambda).belief(prior);
            double[] signs = task.signs();
            double sum = 0;
            for (int i = 0; i < signs.length; i++) {
                double[] x = task.x().get(i);
                sum += model.loss().value(model.form().value(belief.mean(0), x), signs[i]);
                belief = model.learn(belief, x, signs[i]);
            }
            return sum;
        }
    }

    public Multitask best(List<Data> tasks) {
        List<Double> adaptLambdas = adaptLambda > 0 ? List.of(adaptLambda) : ADAPT_LAMBDAS;
        List<Data> parts = tasks.size() == 1 ? halves(tasks.get(0)) : tasks;
        Multitask best = candidates().get(0).adaptingWith(adaptLambdas.get(0));
        double least = Double.POSITIVE_INFINITY;
        for (Multitask candidate : parts.size() > 1 ? candidates() : List.<Multitask>of()) {
            List<Rehearsal> rehearsals = rehearsals(candidate, parts);
            for (double adapting : adaptLambdas) {
                double sum = rehearsals.stream()
                        .mapToDouble(rehearsal -> rehearsal.loss(adapting))
                        .sum();
                if (sum < least) {
                    least = sum;
                    best = candidate.adaptingWith(adapting);
                }
            }
        }
        return best;
    }

    /** The prior of these tasks. */
    public Multitask.Prior train(Multitask model, List<Data> tasks) {
        return tasks.isEmpty()
                ? model.start()
                : model.train(pooledStart && form.channels() > 0 ? model.pooledStart(tasks) : model.start(), tasks);
    }

    private List<Multitask> candidates() {
        return lambda > 0
                ? List.of(new Multitask(form, loss, lambda, SET_ROUNDS))
                : LAMBDAS.stream()
                        .flatMap(value -> ROUNDS.stream().map(rounds -> new Multitask(form, loss, value, rounds)))
                        .toList();
    }

    private static List<Data> halves(Data task) {
        int[] fold = task.folds(2);
        return IntStream.range(0, 2)
                .mapToObj(half -> task.select(i -> fold[i] == half))
                .filter(half -> half.size() > 0)
                .toList();
    }

    private List<Rehearsal> rehearsals(Multitask model, List<Data> tasks) {
        int folds = Math.min(FOLDS, tasks.size());
        List<Rehearsal> rehearsals = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int held = fold;
            Multitask.Prior prior = train(
                    model,
                    IntStream.range(0, tasks.size())
                            .filter(t -> t % folds != held)
                            .mapToObj(tasks::get)
                            .toList());
            for (int t = fold; t < tasks.size(); t += folds) {
                Data task = inTurns(tasks.get(t));
                rehearsals.add(
                        form.channels() == 0 && task.size() < form.size()
                                ? inSpan(prior, task)
                                : new Rehearsal(model, prior, task));
            }
        }
        return rehearsals;
    }

    /** The first trials with the classes taking turns, so that nothing is gained from trials that come in blocks. */
    private static Data inTurns(Data task) {
        int[] turn = task.folds(task.size());
        List<Integer> order = IntStream.range(0, task.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> turn[i]))
                .limit(MOST_TRIALS)
                .toList();
        return new Data(
                order.stream().map(task.x()::get).toList(),
                order.stream().mapToInt(i -> task.labels()[i]).toArray(),
                2);
    }

    /** The same predictions from one weight a trial. */
    private Rehearsal inSpan(Multitask.Prior prior, Data task) {
        Span span = Span.of(task.map(prior.covariances().get(0).root()).x());
        double[] mean = span.weightsFor(task.x().stream()
                .mapToDouble(x -> Rows.dot(x, prior.mean().values()))
                .toArray());
        return new Rehearsal(
                new Multitask(new Form(task.size(), 0), loss, 1, 1),
                new Multitask.Prior(new Packed(mean), List.of(LowRank.sphere(1)), List.of()),
                new Data(span.coordinates(), task.labels(), 2));
    }
}
