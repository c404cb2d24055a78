package fairweather.files.frbus;

import fairweather.series.Period;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What is usually asked of FRB/US. Each is offered only if the model has the variables for it. */
final class Questions {
    private static final String USUAL = """
  xgdp: show growth(xgdp) "Real GDP growth"
  lur: show lur "Unemployment rate" "Percent"
  picxfe: show picxfe "Core PCE inflation" "Percent, annual rate"
  rff: show rff "Federal funds rate" "Percent"
  rg10: show rg10 "Ten-year Treasury yield" "Percent"
  xgdp: event recession "Recession" = streak(growth(xgdp) < 0) >= 2
  lur: event jobless "Unemployment above 6%" = any(lur > 6)
  rff: event floor "Funds rate below 1%" = any(rff < 1)
  dfpdbt dfpsrp: scenario baseline "Taxes stabilise the surplus" | set dfpdbt = 0 | set dfpsrp = 1
  rffintay: scenario rate_shock "A one-point shock to the policy rule" | adjust rffintay by 1 in START
  egfe: scenario federal_purchases "Federal purchases 1% higher" | adjust egfe by 0.01 in START
  poilr: scenario oil_shock "Oil 30% dearer" | adjust poilr by log(1.3) in START
  dmpintay dmptay: scenario taylor_rule "Rule: Taylor, without inertia" | set dmpintay = 0 | set dmptay = 1
  dmpintay dmptlr: scenario unemployment_rule "Rule: Taylor, on the unemployment gap" | set dmpintay = 0 | set dmptlr = 1
  dmpintay dmpalt: scenario estimated_rule "Rule: as estimated" | set dmpintay = 0 | set dmpalt = 1
  dmpintay dmpex: scenario rate_held "Rule: the funds rate held" | set dmpintay = 0 | set dmpex = 1
  rffmin: scenario no_floor "No floor under the funds rate" | set rffmin = -9999
  """;

    private Questions() {}

    /** In our language, with each shock in the period given. */
    static String of(Set<String> variables, Period start) {
        return USUAL.lines()
                .map(line -> line.strip().split(": ", 2))
                .filter(line -> variables.containsAll(List.of(line[0].split(" ", -1))))
                .map(line -> line[1].replace(" | ", "\n    ").replace("START", start.toString()) + "\n")
                .collect(Collectors.joining());
    }
}
