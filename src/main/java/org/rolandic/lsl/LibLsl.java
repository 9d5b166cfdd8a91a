package org.rolandic.lsl;

/**
 * The part of liblsl's C API that Rolandic uses. Pointers travel as {@code long}, so that a call allocates nothing;
 * that needs a 64-bit JVM. The chunk functions are left out: they take a C {@code long}, whose size differs on Windows.
 */
final class LibLsl {
    static final int NO_ERROR = 0;

    private LibLsl() {}

    static native double lsl_local_clock();

    static native int lsl_library_version();

    static native int lsl_resolve_all(long[] infos, int capacity, double seconds);

    static native long lsl_create_streaminfo(
            byte[] name, byte[] type, int channels, double rate, int format, byte[] sourceId);

    static native void lsl_destroy_streaminfo(long info);

    static native long lsl_get_xml(long info);

    static native double lsl_get_created_at(long info);

    static native long lsl_get_desc(long info);

    static native long lsl_append_child(long element, byte[] name);

    static native long lsl_append_child_value(long element, byte[] name, byte[] value);

    static native void lsl_destroy_string(long string);

    static native long lsl_create_inlet(long info, int bufferSeconds, int chunkLength, int recover);

    static native void lsl_destroy_inlet(long inlet);

    static native long lsl_get_fullinfo(long inlet, double timeout, int[] error);

    static native void lsl_open_stream(long inlet, double timeout, int[] error);

    static native double lsl_time_correction(long inlet, double timeout, int[] error);

    static native int lsl_samples_available(long inlet);

    static native double lsl_pull_sample_d(long inlet, long values, int count, double timeout, long error);

    static native double lsl_pull_sample_str(long inlet, long strings, int count, double timeout, long error);

    static native long lsl_create_outlet(long info, int chunkSize, int bufferSeconds);

    static native void lsl_destroy_outlet(long outlet);

    static native int lsl_have_consumers(long outlet);

    static native int lsl_push_sample_dtp(long outlet, long values, double time, int pushThrough);

    static native int lsl_push_sample_strtp(long outlet, long strings, double time, int pushThrough);
}
