package fairweather.ui.common;

import java.util.concurrent.TimeUnit;

/** How fast a run goes. Slowing it lets a room watch the estimates settle, and changes no result. */
public enum Pace {
    FULL("Full speed", 0),
    BRISK("Over 8 seconds", 8),
    SLOW("Over 30 seconds", 30);

    private final String label;
    private final int seconds;

    Pace(String label, int seconds) {
        this.label = label;
        this.seconds = seconds;
    }

    /** The least time that a whole run takes. */
    long nanos() {
        return TimeUnit.SECONDS.toNanos(seconds);
    }

    public String label() {
        return label;
    }
}
