package fairweather.progress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    private final List<Integer> results = new ArrayList<>();

    /** The first job cannot end until the second has. */
    @Test
    void resultsComeInTheOrderOfSubmission() {
        CompletableFuture<Integer> second = new CompletableFuture<>();
        IntFunction<Integer> job = index -> {
            if (index == 1) {
                second.complete(0);
            }
            return index == 0 ? second.join() : index;
        };
        Pipeline.inOrder(3, 50, job, results::add, CancelSignal.NEVER);
        assertThat(results).isEqualTo(IntStream.range(0, 50).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void cancellingKeepsWhatCameBeforeAndStartsLittleMore(int threads) {
        AtomicInteger started = new AtomicInteger();
        IntFunction<Integer> counted = index -> {
            started.incrementAndGet();
            return index;
        };
        Pipeline.inOrder(threads, 1000, counted, results::add, () -> results.size() == 5);
        assertThat(results).containsExactly(0, 1, 2, 3, 4);
        assertThat(started.get()).isLessThanOrEqualTo(5 + 4 * threads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aJobsFailureIsThrownInItsTurnButItsCancellationOnlyEndsTheRun(int threads) {
        Function<RuntimeException, IntFunction<Integer>> failingThird = failure -> index -> {
            if (index == 2) {
                throw failure;
            }
            return index;
        };
        RuntimeException failure = new IllegalStateException();
        assertThatThrownBy(() ->
                        Pipeline.inOrder(threads, 9, failingThird.apply(failure), results::add, CancelSignal.NEVER))
                .isSameAs(failure);
        Pipeline.inOrder(threads, 9, failingThird.apply(new CancellationException()), results::add, CancelSignal.NEVER);
        assertThat(results).containsExactly(0, 1, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void eachThreadKeepsOneWorkspaceOfItsOwn(int threads) {
        AtomicInteger made = new AtomicInteger();
        Supplier<Thread> owner = () -> {
            made.incrementAndGet();
            return Thread.currentThread();
        };
        try (Pipeline<Thread, Boolean> pipeline = new Pipeline<>(threads, owner)) {
            for (int job = 0; job < 20; job++) {
                pipeline.submit(workspace -> workspace == Thread.currentThread());
                assertThat(pipeline.next()).contains(true);
            }
        }
        assertThat(made.get()).isBetween(1, threads);
    }

    /** Neither job can end unless the other is running. */
    @Test
    void jobsRunTogetherAndAFailureIsThrown() {
        CompletableFuture<Integer> first = new CompletableFuture<>();
        CompletableFuture<Integer> second = new CompletableFuture<>();
        Pipeline.together(
                () -> {
                    first.complete(1);
                    second.join();
                },
                () -> second.complete(first.join() + 1));
        assertThat(second).isCompletedWithValue(2);

        RuntimeException failure = new IllegalStateException();
        assertThatThrownBy(() -> Pipeline.together(() -> {}, () -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }
}
