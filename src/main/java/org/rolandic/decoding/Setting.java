package org.rolandic.decoding;

/** The keys of a pipeline that only some methods read. */
public enum Setting {
    FORGET("forget"),
    LAMBDA("lambda"),
    ADAPT_LAMBDA("adaptLambda"),
    LEAST_ACCURACY("leastAccuracy"),
    RETRAIN("retrain"),
    INIT("init"),
    TRIALS("trials");

    final String key;

    Setting(String key) {
        this.key = key;
    }

    Object of(Pipeline pipeline) {
        return switch (this) {
            case FORGET -> pipeline.forget();
            case LAMBDA -> pipeline.lambda();
            case ADAPT_LAMBDA -> pipeline.priorSettings().adaptLambda();
            case LEAST_ACCURACY -> pipeline.priorSettings().leastAccuracy();
            case RETRAIN -> pipeline.priorSettings().retrain();
            case INIT -> pipeline.init();
            case TRIALS -> pipeline.trials();
        };
    }
}
