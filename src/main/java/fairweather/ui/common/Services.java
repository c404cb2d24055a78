package fairweather.ui.common;

/** What view models and views need from outside, so that tests can supply their own. */
public record Services(TaskRunner tasks, Dialogs dialogs, Preferences preferences) {}
