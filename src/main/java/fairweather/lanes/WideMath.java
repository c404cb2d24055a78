package fairweather.lanes;

import java.util.Set;

/** The vector path, as the classes that must load without its module see it. */
interface WideMath extends RowMath {
    /** Counts towards having the loops compiled, at next to no cost; see {@link Rehearsal}. */
    void callWithNothingToDo(int times);

    /** The same, with these loops on the scalar path. */
    WideMath without(Set<Kernel> slow);
}
