//! What a presenter can ask for, by a key or a button.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    PlayOrPause,
    Forward,
    Back,
    Stop,
    Again,
    NewSeed,
    NextPage,
    PreviousPage,
}
