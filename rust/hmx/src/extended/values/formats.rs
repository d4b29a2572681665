//! The formats that the JDK's parsers read, each as a pattern of valid text.

use crate::model::value::Text;

/// A `<name>` in a pattern stands for that format.
const FORMATS: &[(&str, &str)] = &[
    ("integer", "[01]|[1-9][0-9]{0,3}|-[1-9][0-9]?"),
    ("decimal", r"<integer>(\.[0-9]{1,3})?([eE]-?[1-9])?"),
    ("hex", "([0-9a-f]{2}){1,4}"),
    ("base64", "([a-zA-Z][a-zA-Z0-9]{3}){1,4}"),
    ("year", "(19|20)[0-9]{2}"),
    ("month", "0[1-9]|1[0-2]"),
    ("day", "0[1-9]|1[0-9]|2[0-8]"),
    ("year-month", "<year>-<month>"),
    ("month-day", "--<month>-<day>"),
    ("date", "<year>-<month>-<day>"),
    ("time", "([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]"),
    ("offset", "Z|[-+]0[1-9]:[03]0"),
    ("offset-time", "<time><offset>"),
    ("date-time", "<date>T<time>"),
    ("offset-date-time", "<date-time><offset>"),
    ("instant", "<date-time>Z"),
    ("price", r"[1-9][0-9]{0,2}\.[0-9]{2}"),
    (
        "amount",
        r"<price>|<price>|[1-9][0-9]?\.[0-9]?5|-<price>|<integer>",
    ),
    // Around the day that the host's scripted clock shows, so that two are often days apart.
    (
        "near-date",
        "2014-02-<day>|2014-0[13]-<day>|201[34]-<month>-<day>|2013-12-(2[3-9]|3[01])",
    ),
    ("near-date-time", "<near-date>T<time>"),
    ("near-instant", "<near-date-time>Z"),
    ("timestamp", "<date> <time>"),
    (
        "duration",
        "-?P([1-9]D)?T([1-9]H)?([1-5][0-9]M)?[1-5]?[0-9]S",
    ),
    ("period", "-?P([1-9]Y)?([1-9]M)?[12]?[1-9]D"),
    ("zone", "UTC|Europe/Paris|America/Chicago|Asia/Tokyo"),
    ("word", "[a-z]{3,6}"),
    ("address", r"[1-9][0-9]?(\.[1-9]?[0-9]){3}"),
    ("host", r"<word>\.(com|org)|<address>"),
    ("path", r"(/<word>){1,3}(\.[a-z]{3})?"),
    (
        "uri",
        r"(https?|ftp|file)://(<word>(:<word>)?@)?<host>(:[1-9][0-9]{2,3})?<path>?(\?<word>=<word>(&<word>=<integer>)?)?(#<word>)?",
    ),
    (
        "uuid",
        "[0-9a-f]{8}-[0-9a-f]{4}-[1-5][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}",
    ),
    ("charset", "UTF-8|UTF-16|ISO-8859-1|US-ASCII"),
    ("language", "(en|de|fr)(-(US|CH|GB))?"),
    ("currency", "USD|EUR|CHF|JPY|GBP"),
    (
        "class",
        r"java\.(lang\.(String|Integer|Object)|util\.(List|HashMap))",
    ),
    ("digest", "MD5|SHA-1|SHA-256"),
];

pub fn names() -> impl Iterator<Item = &'static str> {
    FORMATS.iter().map(|format| format.0)
}

pub fn pattern(name: &[u16]) -> Option<Text> {
    Some(
        expanded(&String::from_utf16(name).ok()?)?
            .encode_utf16()
            .collect(),
    )
}

fn expanded(name: &str) -> Option<String> {
    let (_, pattern) = FORMATS.iter().find(|format| format.0 == name)?;
    let parts = pattern.split(['<', '>']).enumerate();
    parts
        .map(|(at, part)| {
            if at % 2 == 0 {
                Some(part.to_owned())
            } else {
                Some(format!("({})", expanded(part)?))
            }
        })
        .collect()
}
