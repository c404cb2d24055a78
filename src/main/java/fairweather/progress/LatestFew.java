package fairweather.progress;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * The last few outcomes of some work, for going back to. All but the latest give way when memory is short. It is for one
 * thread at a time.
 */
@API(status = INTERNAL)
public final class LatestFew<T> {
    private static final int MOST_EARLIER = 5;

    private final Deque<SoftReference<T>> earlier = new ArrayDeque<>();
    private Optional<T> latest = Optional.empty();

    /** The most recent that passes the test. */
    public Optional<T> find(Predicate<T> test) {
        return latest.filter(test)
                .or(() -> earlier.stream()
                        .flatMap(kept -> Optional.ofNullable(kept.get()).stream())
                        .filter(test)
                        .findFirst());
    }

    /** Makes it the latest, whether or not it is already among them. */
    public T put(T value) {
        latest.ifPresent(before -> earlier.addFirst(new SoftReference<>(before)));
        earlier.removeIf(kept -> kept.refersTo(value) || kept.refersTo(null));
        if (earlier.size() > MOST_EARLIER) {
            earlier.removeLast();
        }
        latest = Optional.of(value);
        return value;
    }

    public void clear() {
        latest = Optional.empty();
        earlier.clear();
    }
}
