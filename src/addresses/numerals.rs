//! Numbers written in words or Roman numerals, as in Rua Sete de Abril, Fifth Avenue and Praça XV.

use std::{collections::HashMap, sync::LazyLock};

/// From one up.
const CARDINALS: [&str; 4] = [
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen \
     eighteen nineteen twenty",
    "um dois tres quatro cinco seis sete oito nove dez onze doze treze catorze/quatorze quinze dezesseis/dezasseis \
     dezessete/dezassete dezoito dezenove/dezanove vinte",
    "uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis diecisiete \
     dieciocho diecinueve veinte veintiuno veintidos veintitres veinticuatro veinticinco veintiseis veintisiete \
     veintiocho veintinueve",
    "un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize",
];

/// From the first up.
const ORDINALS: [&str; 4] = [
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth \
     fifteenth sixteenth seventeenth eighteenth nineteenth twentieth",
    "primeiro/primeira segundo/segunda terceiro/terceira quarto/quarta quinto/quinta sexto/sexta setimo/setima \
     oitavo/oitava nono/nona decimo/decima",
    "primero/primera/primer segundo tercero/tercera cuarto/cuarta quinto sexto septimo/septima octavo/octava \
     noveno/novena",
    "premier/premiere/ier deuxieme troisieme",
];

/// From twenty up.
const TENS: [&str; 4] = [
    "twenty thirty/thirtieth forty/fortieth fifty/fiftieth sixty seventy eighty ninety",
    "vinte trinta quarenta cinquenta sessenta setenta oitenta noventa",
    "veinte treinta cuarenta cincuenta sesenta setenta ochenta noventa",
    "vingt trente quarante cinquante soixante",
];

const ROMAN_UNITS: [&str; 10] = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/// What follows the digits of an ordinal.
const ORDINAL_ENDINGS: [&str; 9] = ["st", "nd", "rd", "th", "er", "re", "ere", "eme", "o"];

static VALUES: LazyLock<HashMap<&str, u32>> = LazyLock::new(|| {
    let mut values = HashMap::new();
    for (languages, first, step) in [(CARDINALS, 1, 1), (ORDINALS, 1, 1), (TENS, 20, 10)] {
        for language in languages {
            for (words, value) in language.split_whitespace().zip((first..).step_by(step)) {
                values.extend(words.split('/').map(|word| (word, value)));
            }
        }
    }
    values
});

pub fn value(word: &str) -> Option<u32> {
    VALUES.get(word).copied().or_else(|| roman(word))
}

/// Up to 39, which covers days, kings and popes.
fn roman(word: &str) -> Option<u32> {
    let units = word.trim_start_matches('x');
    let tens = word.len() - units.len();
    let units = ROMAN_UNITS.iter().position(|other| *other == units)?;
    (tens <= 3 && !word.is_empty()).then_some((10 * tens + units) as u32)
}

pub fn is_ordinal_ending(word: &str) -> bool {
    ORDINAL_ENDINGS.contains(&word)
}

/// The word between tens and units.
pub fn is_and(word: &str) -> bool {
    matches!(word, "e" | "y" | "et")
}
