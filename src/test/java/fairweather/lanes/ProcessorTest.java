package fairweather.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ProcessorTest {
    @Test
    void aWarmUpThatFailsStillReleasesThoseWhoWaitForIt() throws InterruptedException {
        CountDownLatch ended = new CountDownLatch(1);

        Processor.inBackground(
                        () -> {
                            Thread.currentThread().setUncaughtExceptionHandler((thread, expected) -> {});
                            throw new NoClassDefFoundError("vectors");
                        },
                        ended)
                .join();

        assertThat(ended.getCount()).isZero();
    }
}
