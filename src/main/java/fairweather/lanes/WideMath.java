package fairweather.lanes;

import java.util.Set;

/** The vector path, as the classes that must load without its module see it. */
interface WideMath extends RowMath {
    /** Counts towards having the loops compiled, at next to no cost; see {@link JitWarmUp}. */
    void callWithNothingToDo(int times);

    /** This path, with the loops given left scalar. */
    WideMath without(Set<Kernel> slow);
}
