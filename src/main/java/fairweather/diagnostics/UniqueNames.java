package fairweather.diagnostics;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Makes a name that is not yet taken. */
@API(status = INTERNAL)
public final class UniqueNames {
    private UniqueNames() {}

    /** The first of the candidates numbered 1, 2, 3 and so on that is not taken. */
    public static String first(IntFunction<String> candidates, Predicate<String> taken) {
        int number = 1;
        while (taken.test(candidates.apply(number))) {
            number++;
        }
        return candidates.apply(number);
    }

    /** The name itself if it is free, and otherwise with a suffix from 2 on, whose format is such as {@code "_%d"}. */
    public static String numbered(String name, String suffix, Predicate<String> taken) {
        return first(number -> number == 1 ? name : name + suffix.replace("%d", Integer.toString(number)), taken);
    }
}
