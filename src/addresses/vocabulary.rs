//! The words of addresses in English, Portuguese, Spanish, German and French, without case or accents.

use std::{collections::HashMap, sync::LazyLock};

/// Each line has the spellings of one word. The first is the one that is compared.
type Spellings = &'static [&'static str];

/// What sort of street it is, which people often leave out.
const STREET_TYPES: Spellings = &[
    "street st",
    "road rd",
    "lane ln",
    "square sq",
    "court ct",
    "crescent cres",
    "terrace ter terr",
    "highway hwy",
    "parkway pkwy",
    "circle cir",
    "gardens gdns",
    "way",
    "close",
    "place pl plaza pza praca pca pc platz piazza",
    "avenue av ave avda avd aven avenida",
    "boulevard bd blvd boul bld bulevar",
    "rua r rue",
    "calle c cl carrer",
    "travessa tv trav",
    "estrada estr est",
    "rodovia rod",
    "carretera ctra",
    "carrera cra",
    "camino cno",
    "alameda al",
    "largo lgo",
    "beco bc",
    "pasaje pje",
    "paseo po",
    "strasse str straat",
    "chemin ch chem",
    "impasse imp",
    "route rte",
    "allee",
    "quai",
    "via",
    // Dr is also a doctor, who is left out as often.
    "dr drive doutor doutora dra doctor docteur",
];

/// The titles of those that streets are named after, which people leave out too.
const TITLES: Spellings = &[
    "prof professor professora profa profesor professeur",
    "general gen gal gral",
    "coronel cel cnel colonel",
    "marechal mal",
    "almirante alm",
    "brigadeiro brig",
    "capitao cap capitan",
    "major maj",
    "tenente tte teniente",
    "presidente pres pdte president",
    "governador gov",
    "senador sen",
    "deputado dep",
    "vereador ver",
    "prefeito pref",
    "desembargador desemb",
    "conselheiro cons",
    "comendador comend",
    "engenheiro eng ing ingeniero",
    "visconde visc",
    "padre pe",
    "dom",
    "dona",
];

const SHORT_FORMS: Spellings = &[
    "santa sta",
    "santo sto",
    "saint sankt",
    "sainte ste",
    "senhora sra senora",
    "nossa nsa",
    "jardim jd",
    "vila vl",
    "parque pq",
    "mount mt",
    "fort ft",
    "north n",
    "south s sao san",
    "east e",
    "west w",
    "northeast ne",
    "northwest nw",
    "southeast se",
    "southwest sw",
];

const FILLERS: &str =
    "de da do das dos del el la las los le les du des the of no nr nro num numero number 号";

/// These are followed by the number or letter of a flat, a floor or a block.
const UNITS: &str = "flat apt apto ap apart apartment apartamento appt app unit suite ste room rm floor fl level \
    building bldg block box andar sala loja bloco bl torre casa conj conjunto cj lote lt quadra qd piso planta \
    puerta pta depto dpto departamento oficina local esc escalera int interior etage bat batiment porte bureau whg \
    wohnung stock og top as krs rappu";

/// These say where in a house, and need no number.
const PARTS_OF_A_HOUSE: &str = "rear basement upstairs downstairs ground fundos frente terreo sobrado izq izda \
    izquierda dcha derecha esq dto bajo atico rdc eg hinterhaus sn";

/// These stand beside a town or a postcode and say nothing about which.
const AROUND_TOWNS: &str = "bairro barrio colonia col cep cedex zip plz brasil brazil portugal espana spain mexico \
    argentina chile colombia peru uruguay usa united states kingdom england scotland wales ireland canada australia \
    france deutschland germany osterreich austria schweiz suisse switzerland italia italy nederland netherlands \
    belgique belgium suomi finland sverige sweden";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Name,
    StreetType,
    Title,
    /// Digits, which may be a house number.
    Number,
    /// An ordinal, or a number in words or Roman numerals. It belongs to a name or a floor.
    Numeral,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aside {
    Filler,
    Unit,
    PartOfAHouse,
    AroundTowns,
}

static USUAL: LazyLock<HashMap<&str, (&str, Role)>> = LazyLock::new(|| {
    let mut usual = HashMap::new();
    for (lines, role) in [
        (STREET_TYPES, Role::StreetType),
        (TITLES, Role::Title),
        (SHORT_FORMS, Role::Name),
    ] {
        for line in lines {
            let first = line.split(' ').next().unwrap_or(line);
            usual.extend(line.split(' ').map(|word| (word, (first, role))));
        }
    }
    usual
});

static ASIDES: LazyLock<HashMap<&str, Aside>> = LazyLock::new(|| {
    let mut asides = HashMap::new();
    for (words, aside) in [
        (FILLERS, Aside::Filler),
        (UNITS, Aside::Unit),
        (PARTS_OF_A_HOUSE, Aside::PartOfAHouse),
        (AROUND_TOWNS, Aside::AroundTowns),
    ] {
        asides.extend(words.split_whitespace().map(|word| (word, aside)));
    }
    asides
});

/// The spelling that is compared, and the word's role.
pub fn usual(word: &str) -> Option<(&'static str, Role)> {
    USUAL.get(word).copied()
}

pub fn aside(word: &str) -> Option<Aside> {
    ASIDES.get(word).copied()
}
