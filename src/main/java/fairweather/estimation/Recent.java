package fairweather.estimation;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/** A value that is costly to make and may be large, so it is kept only until the collector next looks. */
final class Recent<T> {
    private volatile WeakReference<T> kept = new WeakReference<>(null);

    T get(Supplier<T> make) {
        T value = kept.get();
        if (value == null) {
            value = make.get();
            kept = new WeakReference<>(value);
        }
        return value;
    }
}
