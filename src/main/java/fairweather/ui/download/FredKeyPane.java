package fairweather.ui.download;

import fairweather.ui.common.Services;
import fairweather.ui.common.Widgets;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The place for a FRED key, with the notice that FRED's terms ask for. */
final class FredKeyPane {
    private static final String KEYS = "https://fredaccount.stlouisfed.org/apikeys";
    private static final String TERMS = "https://fred.stlouisfed.org/docs/api/terms_of_use.html";
    private static final String NOTICE =
            "This product uses the FRED® API but is not endorsed or certified by the Federal Reserve Bank of St. Louis. By using a key you agree to be bound by its terms of use.";

    private FredKeyPane() {}

    static Node of(Services services) {
        PasswordField key = Widgets.withId("fred-key", new PasswordField());
        key.setPromptText("Optional; kept on this computer");
        key.setAccessibleText("FRED key");
        key.setPrefWidth(260);
        key.textProperty().bindBidirectional(services.preferences().fredKey());
        return new VBox(
                2,
                Widgets.row(
                        new Label("FRED key"), key, link("Get a free key", KEYS), link("FRED's terms of use", TERMS)),
                Widgets.paragraph(NOTICE, "footnote"));
    }

    private static Node link(String text, String address) {
        return Widgets.explained(
                Widgets.link(text, () -> new Browser().getHostServices().showDocument(address)), address);
    }

    /** JavaFX opens a page only on behalf of an application. */
    private static final class Browser extends Application {
        @Override
        public void start(Stage stage) {}
    }
}
