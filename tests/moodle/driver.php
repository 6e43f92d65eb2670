<?php
// Acts on an installed Moodle as its teachers and students do, for test_real_moodle.py.
// Usage: php driver.php MOODLE_DIR ACTION, with the arguments as a JSON object on standard input.

define('CLI_SCRIPT', true);
require($argv[1] . '/config.php');
foreach (['lib/questionlib', 'lib/gradelib', 'lib/csvlib.class', 'lib/testing/generator/lib', 'course/lib',
          'question/format', 'question/format/xml/format', 'mod/quiz/locallib', 'grade/lib', 'grade/import/lib'] as $file) {
    require_once("$CFG->dirroot/$file.php");
}
\core\session\manager::set_user(get_admin());

function action_create_course() {
    $name = 'manivelle-test-' . bin2hex(random_bytes(4));
    return (int) create_course((object) ['fullname' => $name, 'shortname' => $name,
        'category' => core_course_category::get_default()->id])->id;
}

function action_delete_course($course) {
    global $DB;
    foreach ($DB->get_records_select('user', 'deleted = 0 AND username LIKE ?', ["manivelle-test-$course-%"]) as $user) {
        delete_user($user);
    }
    return delete_course($course, false);
}

function action_import($course, $file) {
    global $DB;
    $context = context_course::instance($course);
    $format = new qformat_xml();
    $format->setCategory(question_make_default_categories([$context]));
    $format->setContexts([$context]);
    $format->setCourse(get_course($course));
    $format->setFilename($file);
    $format->setMatchgrades('error');
    $format->setCatfromfile(true);
    $format->setContextfromfile(true);
    $format->setStoponerror(true);
    if (!$format->importpreprocess() || !$format->importprocess() || !$format->importpostprocess()) {
        throw new Exception('Import failed: ' . strip_tags(ob_get_contents()));
    }
    return array_map(function ($id) use ($DB, $context) {
        $question = question_bank::load_question($id);
        $files = fn($area) => count(get_file_storage()->get_area_files($context->id, 'question', $area, $id, 'id', false));
        return ['id' => (int) $id, 'name' => $question->name, 'idnumber' => $question->idnumber,
            'category' => (int) $question->category, 'fields' => count($question->subquestions ?? $question->prts),
            'figures' => $files('questiontext') + $files('generalfeedback'),
            'tags' => array_values(core_tag_tag::get_item_tags_array('core_question', 'question', $id))];
    }, $format->questionids);
}

// The form fields for typed answers: by input name in STACK, by position in Cloze, where a choice is given by its rank.
function form_fields($attempt, $answers) {
    $question = $attempt->get_question();
    $fields = [];
    foreach ($answers as $name => $answer) {
        if (isset($question->inputs)) {
            $fields[$name] = $fields["{$name}_val"] = $answer;
        } else if ($question->subquestions[$name] instanceof qtype_multichoice_base) {
            $part = $question->subquestions[$name];
            $fields["sub{$name}_answer"] = array_search(array_keys($part->answers)[$answer], $part->get_order($attempt));
        } else {
            $fields["sub{$name}_answer"] = $answer;
        }
    }
    return $fields;
}

function action_answer($course, $question, $answers) {
    global $PAGE;
    $usage = question_engine::make_questions_usage_by_activity('core_question_preview', context_course::instance($course));
    $usage->set_preferred_behaviour('deferredfeedback');
    $asked = question_bank::load_question($question);
    $slot = $usage->add_question($asked);
    $usage->start_question($slot);
    $fields = form_fields($usage->get_question_attempt($slot), $answers);
    $usage->process_action($slot, $fields);
    $usage->finish_all_questions();
    $parts = [];
    $errors = array_keys($asked->runtimeerrors ?? []);
    foreach ($asked->subquestions ?? [] as $position => $part) {
        $response = ['answer' => $fields["sub{$position}_answer"] ?? ''];
        $parts[] = $part->is_gradable_response($response) ? (float) $part->grade_response($response)[0] : null;
    }
    foreach ($asked->prts ?? [] as $name => $tree) {
        $result = $asked->get_prt_result($name, $fields, true);
        $parts[] = $result->get_score();
        $errors = array_merge($errors, $result->get_errors(), $result->get_fverrors());
    }
    $refusals = [];
    foreach ($asked->inputs ?? [] as $name => $input) {
        if ($refusal = $asked->get_input_state($name, $fields)->errors) {
            $refusals[$name] = $refusal;
        }
    }
    return ['fraction' => $usage->get_question_fraction($slot), 'parts' => $parts, 'errors' => $errors,
        'refusals' => (object) $refusals];
}

function action_answer_all($course, $attempts) {
    return array_map(fn($attempt) => action_answer($course, $attempt['question'], $attempt['answers']), $attempts);
}

// Runs the tests that a STACK question carries, and returns how many there are and what failed.
function action_question_tests($course, $question) {
    global $CFG;
    require_once("$CFG->dirroot/question/type/stack/stack/questiontest.php");
    $tests = question_bank::get_qtype('stack')->load_question_tests($question);
    $failures = [];
    foreach ($tests as $number => $test) {
        $result = $test->test_question($question, 1, context_course::instance($course))->passed_with_reasons();
        foreach (array_filter($result['outcomes'], fn($tree) => !$tree['outcome']) as $name => $tree) {
            $failures[] = "test $number, $name: score {$tree['score']}, note {$tree['answernote']}{$tree['reason']}";
        }
    }
    return ['count' => count($tests), 'failures' => $failures];
}

function action_create_quiz($course, $categories) {
    $quiz = (new testing_data_generator())->create_module('quiz', ['course' => $course, 'grade' => 20, 'questionsperpage' => 1]);
    $settings = \mod_quiz\quiz_settings::create($quiz->id);
    foreach ($categories as $category) {
        $filter = ['category' => ['jointype' => 1, 'values' => [$category], 'filteroptions' => ['includesubcategories' => false]]];
        $settings->get_structure()->add_random_questions(0, 1, ['filter' => $filter]);
    }
    $settings->get_grade_calculator()->recompute_quiz_sumgrades();
    return (int) $quiz->id;
}

// A new student starts the quiz; returns the attempt and the idnumber of each question drawn.
function action_start_attempt($course, $quiz, $firstname, $lastname) {
    $generator = new testing_data_generator();
    $login = "manivelle-test-$course-" . bin2hex(random_bytes(4));
    $user = $generator->create_user(compact('firstname', 'lastname') + ['username' => $login, 'email' => "$login@example.invalid"]);
    $generator->enrol_user($user->id, $course, 'student');
    \core\session\manager::set_user($user);
    $attempt = quiz_prepare_and_start_new_attempt(\mod_quiz\quiz_settings::create($quiz, $user->id), 1, null);
    $started = \mod_quiz\quiz_attempt::create($attempt->id);
    $drawn = array_map(fn($slot) => $started->get_question_attempt($slot)->get_question()->idnumber, $started->get_slots());
    return ['attempt' => (int) $attempt->id, 'email' => $user->email, 'drawn' => $drawn];
}

function action_finish_attempt($attempt, $answers) {
    $started = \mod_quiz\quiz_attempt::create($attempt);
    \core\session\manager::set_user(core_user::get_user($started->get_userid()));
    $posted = [];
    foreach ($started->get_slots() as $index => $slot) {
        $asked = $started->get_question_attempt($slot);
        $posted[$asked->get_control_field_name('sequencecheck')] = $asked->get_sequence_check_count();
        foreach (form_fields($asked, $answers[$index]) as $name => $value) {
            $posted[$asked->get_qt_field_name($name)] = $value;
        }
    }
    $_POST = $posted;
    $started->process_finish(time(), true);
    return true;
}

// Moodle's own report page writes the file to standard output, then exits.
function action_download_responses($quiz) {
    global $CFG, $DB, $OUTPUT, $PAGE, $USER;
    $_GET = ['q' => $quiz, 'mode' => 'responses', 'download' => 'csv', 'qtext' => 1, 'resp' => 1, 'attempts' => 'enrolled_with'];
    ob_end_clean();
    chdir("$CFG->dirroot/mod/quiz");
    require('report.php');
    exit;
}

// Imports one column as a new grade item, matching students by e-mail; returns each student's grade.
function action_import_grades($course, $file, $email, $column) {
    global $DB;
    $loader = new gradeimport_csv_load_data();
    $loader->load_csv_content(file_get_contents($file), 'UTF-8', 'comma', 10);
    $reader = new csv_import_reader($loader->get_iid(), 'grade');
    $form = ['importcode' => get_new_importcode(), 'forceimport' => false, 'mapfrom' => $email, 'mapto' => 'useremail'];
    foreach ($reader->get_columns() as $index => $name) {
        $form["mapping_$index"] = $index === $column ? 'new' : '0';
    }
    if (!$loader->prepare_import_grade_data($reader->get_columns(), (object) $form, $reader, $course, false, 0, true)) {
        throw new Exception(implode('; ', $loader->get_gradebookerrors()));
    }
    grade_import_commit($course, $form['importcode'], true, false);
    return array_map('floatval', $DB->get_records_sql_menu(
        "SELECT u.email, g.finalgrade FROM {grade_grades} g JOIN {grade_items} i ON i.id = g.itemid JOIN {user} u ON u.id = g.userid
          WHERE i.courseid = ? AND i.itemtype = 'manual' AND g.finalgrade IS NOT NULL", [$course]));
}

ob_start();
try {
    $result = ('action_' . $argv[2])(...json_decode(stream_get_contents(STDIN), true));
} catch (Throwable $error) {
    fwrite(STDERR, $error . ($error->debuginfo ?? ''));
    exit(1);
}
// Moodle prints its own messages: the result is the last line.
echo "\n", json_encode($result, JSON_THROW_ON_ERROR);
