package fairweather.report;

import fairweather.numerics.Decimals;
import fairweather.series.Frequency;
import fairweather.series.Period;
import java.util.List;
import java.util.Locale;

/** What an axis measures. */
public sealed interface Scale {
    /** A value as a reader should see it. */
    String format(double value);

    /** Written along the axis; empty where the subtitle or the ticks say it all. */
    default String label() {
        return "";
    }

    /** Periods, by their index. */
    record Calendar(Frequency frequency) implements Scale {
        @Override
        public String format(double value) {
            return new Period(frequency, (int) Math.round(value)).toString();
        }
    }

    /** Plain numbers. */
    record Linear(String label) implements Scale {
        @Override
        public String format(double value) {
            return Decimals.significant(value, 4);
        }
    }

    /** Whole numbers, such as counts of periods. */
    record Whole(String label) implements Scale {
        @Override
        public String format(double value) {
            return Long.toString(Math.round(value));
        }
    }

    /** Shares from 0 to 1, shown as percentages; if {@code whole}, the axis covers them all whatever the values. */
    record Share(String label, boolean whole) implements Scale {
        @Override
        public String format(double value) {
            return Decimals.percent(value, 1);
        }
    }

    /** Counts, by their logarithm to base ten, on an axis that runs up to a known count. */
    record Counts(String label, long highest) implements Scale {
        @Override
        public String format(double value) {
            return String.format(Locale.ROOT, "%,d", Math.round(Math.pow(10, value)));
        }
    }

    /** Names, at 0, 1, 2 and so on. */
    record Categories(List<String> names) implements Scale {
        @Override
        public String format(double value) {
            return names.isEmpty() ? "" : names.get((int) Math.max(0, Math.min(names.size() - 1, Math.round(value))));
        }
    }
}
