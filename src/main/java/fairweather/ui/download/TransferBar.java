package fairweather.ui.download;

import fairweather.ui.common.Watch;
import fairweather.ui.common.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;

/** A transfer's progress, while it runs. */
final class TransferBar {
    private TransferBar() {}

    static Node of(Transfer<?> transfer) {
        ProgressBar bar = new ProgressBar();
        bar.setAccessibleText("Progress");
        bar.setPrefWidth(220);
        Label step = new Label();
        Watch.value(transfer.share(), share -> bar.setProgress(share.doubleValue()));
        Watch.value(transfer.step(), step::setText);
        return Widgets.shownWhen(transfer.running(), Widgets.row(bar, step));
    }
}
