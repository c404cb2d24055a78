package fairweather.cli;

import fairweather.application.UnsavedAnalyses;
import fairweather.files.Location;
import fairweather.report.Report;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "data", description = "Read and merge data files, and show how they were understood.")
final class DataCommand extends ReportCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Delimited text, .xlsx, .xls or Fair-Parke data.")
    List<String> files = new ArrayList<>();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Report report() {
        return run(
                UnsavedAnalyses.DATA,
                reading.load(files.stream().map(Location::parse).toList()));
    }
}
