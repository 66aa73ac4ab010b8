package syslens.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import syslens.ide.Navigation.Occurrence;

class NavigationTest {
    /** «» marks every occurrence of the name at the cursor; the first is its definition. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "«a» = 1¶b = «a$0» + «a» # a",
                "«A» = 1¶system p { A = «$0A»; B = A }¶p.A*«A»",
                "A = 1¶system p { «A» = A; B = «A» }¶q = p¶p.«$0A» + q.«A» + A",
                "param «$0k» = 1¶subs(2*«k», «k» = 2)",
                "«$0tol» = 0.1¶@method taylor(tol = «tol»)¶expm(1)",
                "[«V», D] = eig(1)¶x = («$0V» +",
                "«x» = (¶y = «$0x»",
                "sqrt(2)¶«sqrt» = 1¶«$0sqrt»",
                "x = $0sqrt(2)"
            })
    void findsANameByItsMeaning(String marked) {
        Fixture fixture = Fixture.typed(marked.replaceAll("[«»]", ""));
        List<Occurrence> found = Navigation.occurrences(fixture.snapshot(), fixture.offset());
        assertEquals(
                marked.replace("$0", ""),
                fixture.marking(found.stream().map(Occurrence::span).toList()));
        assertEquals(
                found.stream().limit(1).toList(),
                found.stream().filter(Occurrence::isDefinition).toList());
        assertEquals(
                found.stream().map(Occurrence::span).findFirst(),
                Navigation.definition(fixture.snapshot(), fixture.offset()));
    }
}
