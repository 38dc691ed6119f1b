//! When a line or a plant is searched, and which answer is shown meanwhile. A question is the fingerprint of the tables
//! and settings; the project keeps one answer, with the question that it is to.

use super::planning::Work;

#[derive(Default)]
enum Search {
    #[default]
    None,
    Started(String),
    Stopped(String),
}

pub struct Inquiry<Answer> {
    /// None while there is nothing to solve.
    question: Option<String>,
    search: Search,
    /// The last good answer, and its question.
    shown: Option<(Answer, String)>,
}

impl<Answer> Default for Inquiry<Answer> {
    fn default() -> Self {
        Self { question: None, search: Search::None, shown: None }
    }
}

impl<Answer: Clone> Inquiry<Answer> {
    pub fn ask(&mut self, question: Option<&str>) {
        self.question = question.map(String::from);
    }

    pub fn asks(&self, question: &str) -> bool {
        self.question.as_deref() == Some(question)
    }

    /// What the question needs, given the one that the project's kept answer is to.
    pub fn work(&self, kept: Option<&str>) -> Work {
        match kept {
            _ if self.question.is_none() => Work::None,
            Some(kept) if self.asks(kept) => Work::Score,
            _ => Work::Search,
        }
    }

    pub fn start(&mut self) {
        self.search = self.question.clone().map_or(Search::None, Search::Started);
    }

    pub fn stop(&mut self) {
        if let Search::Started(question) = &self.search {
            self.search = Search::Stopped(question.clone());
        }
    }

    /// Whether the search's reports answer the question as it is now.
    pub fn is_searched(&self) -> bool {
        matches!(&self.search, Search::Started(question) | Search::Stopped(question) if self.asks(question))
    }

    pub fn is_stopped(&self) -> bool {
        matches!(&self.search, Search::Stopped(question) if self.asks(question))
    }

    /// Gives, once, the question to keep the search's answer under. From then on the kept answer counts in its place.
    pub fn finish(&mut self) -> Option<String> {
        match std::mem::take(&mut self.search) {
            Search::None => None,
            Search::Started(question) | Search::Stopped(question) => Some(question),
        }
    }

    /// The `latest` answer, or while there is none the last good one; and whether it is to the question as it is now.
    pub fn show(&mut self, latest: Option<Answer>) -> Option<(Answer, bool)> {
        self.shown = latest.zip(self.question.clone()).or(self.shown.take());
        self.shown.as_ref().map(|(answer, question)| (answer.clone(), self.asks(question)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn searching(question: &str) -> Inquiry<u32> {
        let mut inquiry = Inquiry::default();
        inquiry.ask(Some(question));
        inquiry.start();
        inquiry
    }

    #[test]
    fn only_a_question_without_a_kept_answer_is_searched() {
        let mut inquiry = searching("monday");
        let work = [None, Some("sunday"), Some("monday")].map(|kept| inquiry.work(kept));
        assert_eq!(work, [Work::Search, Work::Search, Work::Score]);
        inquiry.ask(None);
        assert_eq!(inquiry.work(Some("monday")), Work::None);
    }

    #[test]
    fn a_search_that_an_edit_overtakes_is_kept_once_and_under_its_own_question() {
        let mut inquiry = searching("monday");
        assert!(inquiry.is_searched());
        inquiry.ask(Some("tuesday"));
        assert!(!inquiry.is_searched());
        assert_eq!([inquiry.finish(), inquiry.finish()], [Some("monday".into()), None]);
    }

    #[test]
    fn a_stop_holds_until_the_next_search_or_question() {
        let mut inquiry = searching("monday");
        inquiry.stop();
        assert!(inquiry.is_stopped() && inquiry.is_searched());
        inquiry.start();
        assert!(!inquiry.is_stopped());
        inquiry.stop();
        inquiry.ask(Some("tuesday"));
        assert!(!inquiry.is_stopped());
    }

    #[test]
    fn the_last_good_answer_stays_through_a_fault_and_is_current_again_after_undo() {
        let mut inquiry = searching("monday");
        assert_eq!([inquiry.show(None), inquiry.show(Some(7))], [None, Some((7, true))]);
        inquiry.ask(None);
        assert_eq!(inquiry.show(None), Some((7, false)));
        inquiry.ask(Some("monday"));
        assert_eq!(inquiry.show(None), Some((7, true)));
    }
}
