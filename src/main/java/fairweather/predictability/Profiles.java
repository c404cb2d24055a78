package fairweather.predictability;

import fairweather.diagnostics.Diagnostic;
import java.util.List;

/**
 * The predictability of several series, finished or under way.
 *
 * @param method how it was measured, in a phrase
 */
public record Profiles(String title, String method, Measure measure, List<Profile> profiles, List<Diagnostic> notes) {}
