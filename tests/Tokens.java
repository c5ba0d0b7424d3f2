import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Prints the terms of each line, with tabs. Arguments: override file, tokenizer, earlier filters. */
class Tokens {
    public static void main(String[] arguments) throws IOException {
        Path rules = Path.of(arguments[0]).toAbsolutePath();
        var chain = CustomAnalyzer.builder(rules.getParent()).withTokenizer(arguments[1]);
        for (int i = 2; i < arguments.length; i++) chain.addTokenFilter(arguments[i]);
        chain.addTokenFilter("stemmerOverride", "dictionary", rules.getFileName().toString());
        Analyzer analyzer = chain.build();
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        var output = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        for (String line; (line = input.readLine()) != null; ) {
            output.println(String.join("\t", terms(analyzer, line)));
        }
        output.flush();
    }

    static List<String> terms(Analyzer analyzer, String text) throws IOException {
        var terms = new ArrayList<String>();
        try (TokenStream stream = analyzer.tokenStream("text", text)) {
            var term = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            while (stream.incrementToken()) terms.add(term.toString());
            stream.end();
        }
        return terms;
    }
}
