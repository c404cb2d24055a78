package fairweather.ui.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.application.NewModel;
import fairweather.diagnostics.BadInputException;
import fairweather.files.project.Loaded;
import fairweather.ui.common.Services;
import fairweather.ui.common.Watch;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.Building;
import fairweather.ui.workspace.Workspace;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import org.apiguardian.api.API;

/** Opens the builders over the window, whichever screen or menu asks. */
@API(status = INTERNAL)
public final class Builders {
    private final Node owner;
    private final Workspace workspace;
    private final Opening opening;
    private final Services services;

    private Builders(Node owner, Workspace workspace, Opening opening, Services services) {
        this.owner = owner;
        this.workspace = workspace;
        this.opening = opening;
        this.services = services;
    }

    /** A request waits until the data have been read. */
    public static void serve(Node owner, Workspace workspace, Opening opening, Services services) {
        Builders builders = new Builders(owner, workspace, opening, services);
        Watch.changes(() -> Platform.runLater(builders::openIfReady), workspace.building(), workspace.current());
    }

    private void openIfReady() {
        if (opening.busy().getValue()
                || (!workspace.isEmpty() && workspace.current().getValue().isEmpty())) {
            return;
        }
        workspace
                .takeBuilding()
                .ifPresent(request -> services.banner().attempt(() -> {
                    switch (request.what()) {
                        case OPEN -> opening.choose();
                        case DATA -> opening.chooseData();
                        case SAMPLE ->
                            opening.openNamed("sample:" + request.variable().orElseThrow());
                        case MODEL -> openModelBuilder();
                        case SAME_MODEL ->
                            ModelBuilder.reopen(
                                    owner,
                                    ModelBuilderViewModel.reopening(workspace, services.tasks())
                                            .orElseThrow(
                                                    () -> new BadInputException(
                                                            "the builder cannot say this model's VAR, so change it in the text")),
                                    services);
                        case EQUATION ->
                            EquationBuilder.show(
                                    owner, new EquationViewModel(workspace, opening, request.variable()), services);
                        case FIRST_EQUATION ->
                            EquationBuilder.show(owner, EquationViewModel.ofNewModel(workspace, opening), services);
                        case IDENTITY ->
                            EquationBuilder.show(owner, new IdentityViewModel(workspace, opening), services);
                    }
                }));
    }

    private void openModelBuilder() {
        if (workspace.sources().isEmpty()) {
            opening.newModel();
            return;
        }
        Loaded loaded = workspace.latest().orElseThrow();
        ModelBuilder.show(
                owner,
                new ModelBuilderViewModel(NewModel.catalogue(loaded), loaded.locations(), opening, services.tasks()),
                services,
                () -> workspace.build(new Building(Building.What.FIRST_EQUATION, Optional.empty())));
    }
}
