package fairweather.lanes;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** What this JVM says of itself. */
final class JvmOptions {
    private JvmOptions() {}

    /** Empty if it has no such option, or will not tell. */
    static Optional<String> get(String name) {
        try {
            return Optional.of(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name)
                    .getValue());
        } catch (RuntimeException | LinkageError otherJvm) {
            return Optional.empty();
        }
    }
}
