package dev.thimble.text.format;

import dev.thimble.error.BadInputException;
import dev.thimble.text.scan.Field;
import dev.thimble.text.scan.Lexer;
import dev.thimble.text.scan.Tokenizer;
import java.util.List;

/** The tokens of the DOT language, one at a time. */
final class DotTokens {
  // The kinds of token that are not a single sign.
  static final int ID = -2;
  static final int KEYWORD = -3;
  static final int ARROW = -4;
  static final int DASHES = -5;

  private static final List<String> KEYWORDS =
      List.of("node", "edge", "graph", "digraph", "subgraph", "strict");

  private final Tokenizer in;
  private final Lexer lexer;
  private int kind;

  /** Starts at the first token. */
  DotTokens(Tokenizer in, Lexer lexer) {
    this.in = in;
    this.lexer = lexer;
    advance();
  }

  boolean at(int wanted) {
    return kind == wanted;
  }

  boolean atKeyword(String word) {
    return kind == KEYWORD && lexer.token().is(word);
  }

  /** Moves on if the token is of this kind. */
  boolean pass(int wanted) {
    return at(wanted) && advance();
  }

  boolean passKeyword(String word) {
    return atKeyword(word) && advance();
  }

  /** Moves past the given sign, and fails if the token is anything else. */
  void require(char sign) {
    if (!pass(sign)) {
      throw unexpected("'" + sign + "'");
    }
  }

  /**
   * The current token, which must be a name, number or string. It is valid until {@link #advance}.
   */
  Field id(String what) {
    if (kind != ID) {
      throw unexpected(what);
    }
    return lexer.token();
  }

  BadInputException unexpected(String wanted) {
    return in.error(
        kind == Lexer.END
            ? "it ends where " + wanted + " should be; the file is probably cut short"
            : "expected "
                + wanted
                + ", but found "
                + lexer.token().quoted()
                + "; put quotes round a name that has signs or is a keyword");
  }

  /** Moves to the next token, and returns true. */
  boolean advance() {
    lexer.startToken();
    passComments();
    int first = lexer.take();
    kind = ID;
    if (first == '"') {
      readStrings();
    } else if (first == '<') {
      readHtml();
    } else {
      lexer.keep(first);
      if (first == '-' && (lexer.peek() == '>' || lexer.peek() == '-')) {
        kind = lexer.peek() == '>' ? ARROW : DASHES;
        lexer.keep(lexer.take());
      } else if (isInWord(first) || (first == '-' && isInNumber(lexer.peek()))) {
        readWord(first);
      } else {
        kind = first;
      }
    }
    return true;
  }

  private void passComments() {
    for (lexer.passBlanks(); lexer.takeIf('/'); lexer.passBlanks()) {
      long opened = in.line();
      if (lexer.takeIf('/')) {
        lexer.passLine();
      } else if (lexer.takeIf('*')) {
        int next;
        do {
          next = lexer.takeWithin("comment", opened);
        } while (next != '*' || !lexer.takeIf('/'));
      } else {
        throw in.error("a / starts no comment here; put quotes round a name that has one");
      }
    }
  }

  /**
   * Reads a name or number. Graphviz splits 2b and 1e-3 into two tokens each, which no author
   * intends, so here each is one word.
   */
  private void readWord(int first) {
    boolean number = first == '-' || isInNumber(first);
    for (int last = first; ; ) {
      int next = lexer.peek();
      boolean sign = next == '+' || next == '-';
      if (sign && Character.isDigit(lexer.peekSecond())) {
        if (!number || (last != 'e' && last != 'E')) {
          throw in.error(
              "a sign follows "
                  + lexer.token().quoted()
                  + "; put quotes round a name that has one");
        }
      } else if (!isInWord(next)) {
        break;
      }
      last = lexer.take();
      lexer.keep(last);
    }
    for (String keyword : KEYWORDS) {
      kind = lexer.token().is(keyword) ? KEYWORD : kind;
    }
  }

  private static boolean isInNumber(int next) {
    return next == '.' || (next >= '0' && next <= '9');
  }

  private static boolean isInWord(int next) {
    return next > 0x7f || next == '_' || isInNumber(next) || Character.isLetter(next);
  }

  /** One quoted string, or several joined by +. */
  private void readStrings() {
    while (true) {
      readString();
      long closed = in.line();
      passComments();
      if (!lexer.takeIf('+')) {
        in.setLine(closed);
        return;
      }
      passComments();
      if (!lexer.takeIf('"')) {
        throw in.error("a + must be followed by a quoted string; add one");
      }
    }
  }

  /** A backslash escapes only a quote or a line end. */
  private void readString() {
    long opened = in.line();
    for (int next; (next = lexer.takeWithin("string", opened)) != '"'; ) {
      if (next != '\\') {
        lexer.keep(next);
      } else if (lexer.peek() == '"') {
        lexer.keep(lexer.take());
      } else if (lexer.peek() == '\r' || lexer.peek() == '\n') {
        if (lexer.take() == '\r') {
          lexer.takeIf('\n');
        }
      } else {
        lexer.keep(next);
        lexer.keep(lexer.takeWithin("string", opened));
      }
    }
  }

  private void readHtml() {
    long opened = in.line();
    for (int depth = 1; ; ) {
      int next = lexer.takeWithin("HTML string", opened);
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
      if (depth == 0) {
        return;
      }
      lexer.keep(next);
    }
  }
}
