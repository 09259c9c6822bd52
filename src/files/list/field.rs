//! What a column can mean, and the headings that say so in five languages.

use crate::model::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Id,
    Name,
    Address,
    HouseNumber,
    Type,
    Latitude,
    Longitude,
    X,
    Y,
    Position,
    Weight,
    Deviation,
    Volume,
    StopTime,
    WindowStart,
    WindowEnd,
    Window,
    Days,
    Round,
    Route,
    Sequence,
}

struct Entry {
    field: Field,
    /// For `--column`.
    key: &'static str,
    title: &'static str,
    /// Folded, with `|` between. Those after a `?` often mean something else.
    headings: &'static str,
}

const fn entry(
    field: Field,
    key: &'static str,
    title: &'static str,
    headings: &'static str,
) -> Entry {
    Entry {
        field,
        key,
        title,
        headings,
    }
}

const FIELDS: &[Entry] = &[
    entry(
        Field::Id,
        "id",
        "Id",
        "id|identifier|identificador|identifiant|codigo|code|cod|pk|cust no|customer no|kundennummer|kundennr|kunden nr|stop id|client id|?no|nr|n|ref|reference|node|key|number|numero|nummer|stop|index",
    ),
    entry(
        Field::Name,
        "name",
        "Name",
        "name|nome|nombre|nom|title|titulo|titre|bezeichnung|kundenname|razao social|?client|cliente|customer|kunde|label|company|firma|empresa",
    ),
    entry(
        Field::Address,
        "address",
        "Address",
        "address|endereco|morada|direccion|domicilio|adresse|anschrift|street|logradouro|rua|calle|strasse|rue|nombre via|addr|?location|lugar",
    ),
    entry(
        Field::HouseNumber,
        "house-number",
        "House number",
        "house number|housenumber|house no|hausnummer|hausnr|?num|numero",
    ),
    entry(
        Field::Type,
        "type",
        "Type (depot)",
        "type|tipo|typ|kind|role|is depot|?depot|art|category|categoria",
    ),
    entry(
        Field::Latitude,
        "lat",
        "Latitude",
        "lat|latitude|latitud|breite|breitengrad|geobreite",
    ),
    entry(
        Field::Longitude,
        "lon",
        "Longitude",
        "lon|lng|long|longitude|longitud|lange|laenge|langengrad|laengengrad",
    ),
    entry(
        Field::X,
        "x",
        "x",
        "x|xcoord|coordx|easting|rechtswert|?east|este|leste",
    ),
    entry(
        Field::Y,
        "y",
        "y",
        "y|ycoord|coordy|northing|hochwert|?north|norte",
    ),
    entry(
        Field::Position,
        "position",
        "Both coordinates",
        "lat lon|lat lng|lat long|latlon|latlng|latlong|lon lat|lng lat|long lat|lonlat|latitude longitude|longitude latitude|x y|wkt|?coordinates|coordenadas|coordonnees|koordinaten|coords|coord|coordinate|geometry|geom|position|posicao|posicion|location|localizacao|ubicacion|standort|gps|point|geo",
    ),
    entry(
        Field::Weight,
        "demand",
        "Weight",
        "demand|demanda|demande|weight|peso|poids|gewicht|bedarf|nachfrage|load|carga|?quantity|quantidade|cantidad|quantite|menge|qty|qtd|kg|size|charge|ladung|parcels",
    ),
    entry(
        Field::Deviation,
        "deviation",
        "Weight's deviation",
        "deviation|standard deviation|demand sd|weight sd|demand std|demand deviation|weight deviation|stddev|std dev|stdev|sd|std|sigma|desvio|desvio padrao|desviacion|ecart type|standardabweichung",
    ),
    entry(
        Field::Volume,
        "volume",
        "Volume",
        "volume|volumen|vol|m3|cubagem",
    ),
    entry(
        Field::StopTime,
        "stop-time",
        "Stop time",
        "stop time|stoptime|service time|servicetime|service duration|stop duration|tempo parada|tempo servico|tempo atendimento|tiempo parada|tiempo servicio|temps arret|temps service|duree arret|duree service|haltezeit|standzeit|servicezeit|stoppzeit|stop minutes|?service|servico|servicio|atendimento|duration|duracao|duracion|duree|dauer|dwell|parada|stop",
    ),
    entry(
        Field::WindowStart,
        "window-start",
        "Window start",
        "window start|windowstart|window from|window open|window begin|tw start|tw open|tw early|tw from|ready time|earliest|inicio janela|janela inicio|inicio ventana|ventana inicio|debut fenetre|fenetre debut|debut creneau|creneau debut|zeitfenster von|zeitfenster start|zeitfenster beginn|fenster von|fenster beginn|fenster start|fruhestens|?start|open|opens|opening|from|ready|begin|inicio|abertura|abre|apertura|desde|debut|ouverture|von|beginn|ab|offnet",
    ),
    entry(
        Field::WindowEnd,
        "window-end",
        "Window end",
        "window end|windowend|window to|window close|tw end|tw close|tw late|tw to|due time|due date|latest|deadline|fim janela|janela fim|fin ventana|ventana fin|fin fenetre|fenetre fin|fin creneau|creneau fin|zeitfenster bis|zeitfenster ende|fenster bis|fenster ende|spatestens|?end|close|closes|closing|to|until|due|fim|fechamento|ate|cierre|hasta|fin|fermeture|bis|ende|schliesst",
    ),
    entry(
        Field::Window,
        "window",
        "Window (from-to)",
        "?window|time window|janela|ventana|fenetre|creneau|zeitfenster|hours|horario|horaire",
    ),
    entry(
        Field::Days,
        "days",
        "Weekdays",
        "weekdays|wochentage|dias semana|?days|day|weekday|dias|dia|jours|jour|tage|wochentag",
    ),
    entry(
        Field::Round,
        "round",
        "Delivery or collection",
        "?round|run|shift|turno",
    ),
    entry(
        Field::Route,
        "route",
        "Route",
        "route|rota|ruta|tour|tournee|route id|route no|?vehicle|veiculo|vehiculo|vehicule|fahrzeug",
    ),
    entry(
        Field::Sequence,
        "sequence",
        "Sequence",
        "sequence|seq|sequencia|secuencia|reihenfolge|stop sequence|stop order|?order|ordem|orden|ordre",
    ),
];

const FILLERS: [&str; 8] = ["de", "da", "do", "del", "la", "d", "du", "of"];

/// How well a heading names a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    /// The phrase is the whole heading.
    pub whole: bool,
    pub words: usize,
    /// The phrase means nothing else.
    pub sure: bool,
}

/// A heading's words, without its unit, and with camelCase taken apart.
fn words(heading: &str) -> Vec<String> {
    let bare = heading
        .split(['(', '['])
        .next()
        .filter(|bare| !bare.is_empty())
        .unwrap_or(heading);
    let breaks = bare
        .chars()
        .zip(bare.chars().skip(1).chain([' ']))
        .flat_map(|(c, next)| {
            [
                Some(c),
                (c.is_lowercase() && next.is_uppercase()).then_some(' '),
            ]
        });
    let mut words = text::words(&breaks.flatten().collect::<String>());
    words.retain(|word| !FILLERS.contains(&word.as_str()));
    words
}

impl Field {
    pub fn all() -> impl Iterator<Item = Self> {
        FIELDS.iter().map(|entry| entry.field)
    }

    pub fn key(self) -> &'static str {
        FIELDS[self as usize].key
    }

    pub fn title(self) -> &'static str {
        FIELDS[self as usize].title
    }

    /// The field that a whole heading names.
    pub fn named(heading: &str) -> Option<Self> {
        Self::suggested_by(heading)
            .into_iter()
            .filter(|(_, fit)| fit.whole)
            .rev()
            .max_by_key(|(_, fit)| *fit)
            .map(|(field, _)| field)
    }

    /// Each field that a heading may name, in whole or with words before or after.
    pub fn suggested_by(heading: &str) -> Vec<(Self, Fit)> {
        if heading.len() > 80 || !heading.contains(char::is_alphabetic) {
            return Vec::new();
        }
        let words = words(heading);
        let spaced = format!(" {} ", words.join(" "));
        let fit = |entry: &Entry| {
            let (sure, unsure) = entry
                .headings
                .split_once('?')
                .unwrap_or((entry.headings, ""));
            let phrases = sure
                .split('|')
                .map(|phrase| (phrase, true))
                .chain(unsure.split('|').map(|phrase| (phrase, false)));
            let found = phrases.filter(|(phrase, _)| {
                !phrase.is_empty()
                    && spaced.contains(phrase)
                    && spaced.contains(&format!(" {phrase} "))
            });
            found
                .map(|(phrase, sure)| Fit {
                    whole: spaced.trim() == phrase,
                    words: phrase.split(' ').count(),
                    sure,
                })
                .max()
        };
        FIELDS
            .iter()
            .filter_map(|entry| Some((entry.field, fit(entry)?)))
            .collect()
    }

    /// What to multiply a column by, going by the unit in its heading, to get kilograms or minutes.
    pub fn unit_factor(self, heading: &str) -> f64 {
        let factor = |unit: &String| match (self, unit.as_str()) {
            (Self::Weight | Self::Deviation, "g" | "grams" | "gramas") => Some(0.001),
            (Self::Weight | Self::Deviation, "t" | "tonnes" | "toneladas") => Some(1000.0),
            (
                Self::StopTime | Self::WindowStart | Self::WindowEnd,
                "s" | "sec" | "secs" | "seconds" | "seg" | "segundos" | "sek",
            ) => Some(1.0 / 60.0),
            (Self::StopTime | Self::WindowStart | Self::WindowEnd, "h" | "hours" | "horas") => {
                Some(60.0)
            }
            _ => None,
        };
        text::words(heading)
            .iter()
            .skip(1)
            .last()
            .and_then(factor)
            .unwrap_or(1.0)
    }
}
