package org.yaccoon.source;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs the passes that recurse as deep as a spec nests. They get a thread of their own, so that the limits on nesting
 * hold however little stack the caller has left.
 */
public final class DeepStack {
    /** The deepest nesting that is allowed takes about 1 MiB. The rest is address space, and costs nothing. */
    private static final long BYTES = 32L << 20;

    private DeepStack() {}

    /** Waits for the work, and returns or throws what it does. */
    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "yaccoon", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }
}
