package fairweather.files.data;

import fairweather.series.Frequency;
import fairweather.series.Period;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The period of each row that has one.
 *
 * @param frequency absent for days and weeks
 * @param rows of the sheet
 * @param times for each of those, its period's index, or its day counted from 1970
 */
record Timeline(Optional<Frequency> frequency, int[] rows, int[] times) {
    String label(int time) {
        return frequency
                .map(own -> new Period(own, time).toString())
                .orElseGet(() -> LocalDate.ofEpochDay(time).toString());
    }

    /** Just these of its entries. */
    Timeline select(List<Integer> entries) {
        return new Timeline(
                frequency,
                entries.stream().mapToInt(i -> rows[i]).toArray(),
                entries.stream().mapToInt(i -> times[i]).toArray());
    }

    void refuseDuplicates(Sheet sheet, int column) {
        Map<Integer, Integer> seen = new HashMap<>();
        for (int i = 0; i < rows.length; i++) {
            Integer earlier = seen.put(times[i], rows[i]);
            if (earlier != null) {
                throw sheet.fault(
                        rows[i],
                        column,
                        "is " + label(times[i]) + ", which is already in " + sheet.where(earlier, column));
            }
        }
    }
}
