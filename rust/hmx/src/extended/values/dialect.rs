//! Spells a Java pattern as `regex-syntax` reads it.

/// The members of named classes. Each is exact within ASCII, where samples are drawn if they can be.
const NAMED: &[(&str, &str)] = &[
    (
        "Alpha L LC Letter Alphabetic javaLetter javaAlphabetic Latin",
        "a-zA-Z",
    ),
    ("Alnum LD javaLetterOrDigit", "a-zA-Z0-9"),
    ("Digit N Nd javaDigit", "0-9"),
    ("XDigit Hex_Digit HexDigit", "0-9a-fA-F"),
    ("Lower Ll Lowercase javaLowerCase", "a-z"),
    ("Upper Lu Uppercase javaUpperCase", "A-Z"),
    ("Punct", "[:punct:]"),
    ("Graph", "[:graph:]"),
    ("Print", "[:print:]"),
    ("ASCII BasicLatin Basic_Latin", "[:ascii:]"),
    ("Cntrl C Cc Control javaISOControl", "[:cntrl:]"),
    ("Blank", r" \t"),
    ("Space White_Space WhiteSpace javaWhitespace", r" \t-\r"),
    ("Z Zs javaSpaceChar", " "),
    ("javaJavaIdentifierStart", "a-zA-Z_$"),
    ("javaJavaIdentifierPart", "a-zA-Z0-9_$"),
    ("P Punctuation", r##"!"#%\&'()*,\-./:;?@\[\\\]_{}"##),
    ("Pd", r"\-"),
    ("Pc", "_"),
    ("Ps", r"(\[{"),
    ("Pe", r")\]}"),
    ("S", r"$+<=>\^`|\~"),
    ("Sc", "$"),
    ("Sm", r"+<=>|\~"),
    ("M Mn CombiningDiacriticalMarks", r"\x{300}-\x{304}"),
    ("Greek", r"\x{3B1}-\x{3C9}"),
    ("Cyrillic", r"\x{430}-\x{44F}"),
    ("Hebrew", r"\x{5D0}-\x{5EA}"),
    ("Arabic", r"\x{627}-\x{63A}"),
    ("Hiragana", r"\x{3041}-\x{3093}"),
    ("Katakana", r"\x{30A1}-\x{30F3}"),
    (
        "Han Lo Ideographic CJKUnifiedIdeographs",
        r"\x{4E00}-\x{4E20}",
    ),
];

/// The letters that stand for a class. Their capitals stand for all else.
const SHORT: &[(char, &str)] = &[
    ('d', "0-9"),
    ('w', "a-zA-Z0-9_"),
    ('s', r" \t-\r"),
    ('h', r" \t"),
    ('v', r"\n-\r"),
];

const CONTROLS: &[(char, char)] = &[
    ('t', '\t'),
    ('n', '\n'),
    ('R', '\n'),
    ('r', '\r'),
    ('f', '\x0C'),
    ('a', '\x07'),
    ('e', '\x1B'),
];

enum Escape {
    Character(char),
    Class(String),
    Anchor,
}

struct Reader<'a> {
    rest: &'a str,
}

/// Look-around becomes a group that is repeated no times. None if it has what cannot be spelled.
pub fn translated(java: &str) -> Option<String> {
    let unquoted = unquoted(java);
    let mut reader = Reader { rest: &unquoted };
    let mut out = String::new();
    // For each open group, whether it is a look-around.
    let mut groups = Vec::new();
    while let Some(next) = reader.next() {
        match next {
            '\\' => match reader.escape()? {
                Escape::Character(character) => out += &spelled(character),
                Escape::Class(class) => out += &class,
                Escape::Anchor => out += "(?:)",
            },
            '[' => out += &reader.class()?,
            '(' => {
                let looks = ["?=", "?!", "?<=", "?<!"].iter().any(|it| reader.skip(it));
                groups.push(looks);
                out += &if looks || reader.skip("?>") {
                    "(?:".into()
                } else {
                    reader.opening()
                };
            }
            ')' => out += if groups.pop()? { "){0}" } else { ")" },
            '{' | '*' | '+' | '?' => {
                out.push(next);
                if next == '{' {
                    out += reader.until('}')?;
                    out.push('}');
                }
                // What a possessive or a reluctant one matches, a greedy one does.
                let _ = reader.skip("+") || reader.skip("?");
            }
            _ => out.push(next),
        }
    }
    Some(out)
}

/// With an escape for each character that was between `\Q` and `\E`.
fn unquoted(java: &str) -> String {
    let (mut reader, mut out) = (Reader { rest: java }, String::new());
    while let Some(next) = reader.next() {
        if next == '\\' && reader.skip("Q") {
            let (quoted, after) = reader.rest.split_once(r"\E").unwrap_or((reader.rest, ""));
            out.extend(quoted.chars().map(spelled));
            reader.rest = after;
        } else {
            out.push(next);
            out.extend((next == '\\').then(|| reader.next()).flatten());
        }
    }
    out
}

/// In both dialects, and inside a class too.
fn spelled(character: char) -> String {
    format!(r"\x{{{:X}}}", u32::from(character))
}

fn class_of(members: &str, is_negated: bool) -> Escape {
    Escape::Class(format!("[{}{members}]", if is_negated { "^" } else { "" }))
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    fn skip(&mut self, start: &str) -> bool {
        let after = self.rest.strip_prefix(start);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn until(&mut self, end: char) -> Option<&'a str> {
        let (before, after) = self.rest.split_once(end)?;
        self.rest = after;
        Some(before)
    }

    fn number(&mut self, most_digits: usize, radix: u32) -> Option<u32> {
        let digits = self.rest.chars().take(most_digits);
        let (number, after) = self
            .rest
            .split_at(digits.take_while(|it| it.is_digit(radix)).count());
        self.rest = after;
        u32::from_str_radix(number, radix).ok()
    }

    /// The start of a group, with those of its flags that both dialects have.
    fn opening(&mut self) -> String {
        if !self.skip("?") {
            return "(".into();
        } else if self.skip("<") {
            return self.until('>').map_or_else(String::new, |_| "(".into());
        }
        let (flags, after) = self
            .rest
            .split_at(self.rest.find([':', ')']).unwrap_or_default());
        self.rest = after;
        let shared = flags.replace(['d', 'u', 'U'], "");
        match shared.trim_end_matches('-') {
            "" if after.starts_with(')') => "(".into(),
            shared => format!("(?{shared}"),
        }
    }

    /// Takes what follows the opening bracket. The dialects disagree on most marks in there.
    fn class(&mut self) -> Option<String> {
        let mut out = String::from(if self.skip("^") { "[^" } else { "[" });
        let start = out.len();
        while out.len() == start || !self.skip("]") {
            if self.skip("[") {
                out += &self.class()?;
            } else if self.skip("&&") {
                out += "&&";
            } else {
                out += &self.member()?;
            }
        }
        Some(out + "]")
    }

    fn member(&mut self) -> Option<String> {
        let first = match self.single()? {
            Escape::Character(first) => spelled(first),
            Escape::Class(class) => return Some(class),
            Escape::Anchor => return None,
        };
        if self.rest.starts_with("-]") || self.rest.starts_with("-[") || !self.skip("-") {
            return Some(first);
        }
        match self.single()? {
            Escape::Character(last) => Some(format!("{first}-{}", spelled(last))),
            _ => None,
        }
    }

    fn single(&mut self) -> Option<Escape> {
        match self.next()? {
            '\\' => self.escape(),
            plain => Some(Escape::Character(plain)),
        }
    }

    /// Takes what follows the backslash.
    fn escape(&mut self) -> Option<Escape> {
        let letter = self.next()?;
        if let Some(row) = SHORT
            .iter()
            .find(|row| row.0 == letter.to_ascii_lowercase())
        {
            return Some(class_of(row.1, letter.is_uppercase()));
        }
        let code = match letter {
            'p' | 'P' => return Some(class_of(self.named()?, letter == 'P')),
            'b' | 'B' | 'A' | 'G' | 'Z' | 'z' => return Some(Escape::Anchor),
            '0' if self.rest.starts_with(['0', '1', '2', '3']) => self.number(3, 8)?,
            '0' => self.number(2, 8)?,
            'x' if self.skip("{") => u32::from_str_radix(self.until('}')?, 16).ok()?,
            'x' => self.number(2, 16)?,
            'u' => self.unit()?,
            'c' => u32::from(self.next()?) ^ 64,
            _ if letter.is_ascii_alphanumeric() => {
                CONTROLS.iter().find(|row| row.0 == letter)?.1.into()
            }
            _ => letter.into(),
        };
        char::from_u32(code).map(Escape::Character)
    }

    /// The code point that starts with this unit of UTF-16.
    fn unit(&mut self) -> Option<u32> {
        let first = self.number(4, 16)?;
        if (0xD800..0xDC00).contains(&first) && self.skip(r"\u") {
            return Some(0x10000 + ((first - 0xD800) << 10) + (self.number(4, 16)? & 0x3FF));
        }
        Some(first)
    }

    fn named(&mut self) -> Option<&'static str> {
        let whole = if self.skip("{") {
            self.until('}')?.to_owned()
        } else {
            self.next()?.into()
        };
        let name = whole.rsplit('=').next()?;
        let name = (name.strip_prefix("Is").or(name.strip_prefix("In"))).unwrap_or(name);
        let is_named = |names: &str| names.split(' ').any(|it| it.eq_ignore_ascii_case(name));
        NAMED.iter().find(|row| is_named(row.0)).map(|row| row.1)
    }
}
