advice:
  anyone: 사용자
  review:
    untestable: “{word}” 부분은 테스트하는 사람마다 판단이 갈려요. 무엇이 보이거나 무엇이 바뀌나요?
    no_number: “{word}” 부분에 숫자가 없어요. 얼마나, 또는 얼마 동안인가요?
    missing_actor: “{word}” 부분은 누가 하는 일인가요? 시스템이 하나요, 담당자가 하나요?
    silent_failure: 실패하는 상황인데, 그 사실을 어떻게 알리는지 적혀 있지 않아요.
    no_invalid_case: “{word}” 값을 입력받는데, 잘못된 값일 때의 처리가 없어요.
    contradiction: "{label} 줄과 어긋나 보여요. 어느 쪽이 맞나요?"
    may_contradict: "{label} 줄과 어긋날 수도 있어요. 그렇다면 한쪽을 고쳐 주세요."
    may_conflict: 활성 피치와 어긋날 수도 있어요. 그렇다면 내용을 맞추거나 그 피치를 먼저 수정해 주세요.
    pitch_conflict: 활성 피치와 어긋나 보여요. 내용을 맞추거나 그 피치를 먼저 수정해 주세요.
    pitch_repeat: 활성 피치({path})에 같은 내용을 다루는 규칙이 있어요. 둘이 서로 맞나요? 어느 피치에 두는 게 좋을까요?
    hidden_dependency: “{thing}” 부분은 {domain} 도메인에서 맡고 있는데, 피치에 이 의존 관계가 적혀 있지 않아요.
    unnamed_dependency: “{word}” 부분이 어디를 가리키나요? 개발자가 알 수 있게 이름을 적어 주세요.
    named_dependency: 이 규칙은 “{word}” 연동이 필요한데, 피치의 다른 곳에는 언급이 없어요. 응답이 없거나 거절되면 어떻게 하나요?
    outside_source: “{word}” 부분은 이 기능 밖의 데이터가 필요해요. 어느 시스템에서 받고, 받지 못하면 어떻게 하나요?
    two_features: 다른 스토리와 겹치는 내용이 거의 없어 따로 출시할 수 있어 보여요. {label} 스토리를 빼서 별도 피치로 쓸까요?
    overloaded_story: 스토리 하나에 내용이 많아요(행동 {actions}개, 결과 {outcomes}개, 규칙 {rules}개). 행동 하나만 남기고 나머지는 별도 스토리로 나눠 주세요.
  question:
    already_past: 출시하는 날 이미 “{word}”을 넘긴 것은 어떻게 하나요?
    in_flight: 이 변경은 출시 전부터 있던 {thing}에도 적용되나요?
    in_flight_plain: 이 변경은 출시 전부터 있던 것에도 적용되나요?
    under_way: “{word}”은 출시 전부터 있던 {thing}에도 적용되나요?
    dry_run: 미리 본 뒤 실제로 실행하기 전에 {thing}이 바뀌면, 미리 본 목록대로 하나요, 다시 살펴보나요?
    reset: “{word}”은 언제 다시 세기 시작하나요? 정해진 날짜와 시각인가요, 최근 기간 기준인가요?
    start: “{word}”은 어느 시점부터 세나요? 도중에 다시 세는 경우도 있나요?
    race: 같은 {thing}을 두 사람이 동시에 잡으려 하면 누가 먼저이고, 다른 사람에게는 뭐라고 안내하나요?
    pending: 기다리는 동안 {thing}이 바뀌거나 삭제되어도 그대로 진행하나요?
    source: 나중에 원본 {thing}이 바뀌거나 삭제되면 어느 쪽 내용이 보이나요?
    references: 이전 {thing}을 가리키던 링크나 다른 기록은 어떻게 되나요?
    halfway: 도중에 멈추면 그때까지 처리한 {thing}은 남기나요, 되돌리나요, 다음에 이어서 하나요?
    in_use: 명령을 실행하는 순간 다른 프로세스가 {thing}을 쓰고 있으면 어떻게 하나요?
    retried: 응답이 늦어 {actor}이 같은 요청을 다시 보내면 {thing}이 두 번 처리되나요?
    time_zone: “{word}”은 어느 시간대 기준인가요?
    devices: "{thing} 설정은 {actor}의 다른 기기에도 적용되나요, 이 기기에만 남나요?"
    backlog: 출시하는 날 이미 조건에 맞는 {thing}에도 적용하나요, 새로 생기는 것부터 적용하나요?
    who: "{thing}에 이 작업을 할 수 있는 사람은 {actor} 말고 또 누구인가요?"
    twice: 응답이 늦어 {actor}이 두 번 보내면 {thing}이 두 번 처리되지 않게 어떻게 막나요?
    retention: “{word}”은 언제까지 남겨 두고, 어떤 경우에 지우나요?
    clash: 같은 {thing}을 다른 사람이 동시에 바꾸면 어느 쪽이 남나요?
    later: "{actor}이 {thing}을 나중에 고치거나 취소할 수 있나요? 언제까지인가요?"
    offline: "{actor}의 인터넷이 끊겨 있으면 그대로 동작하나요, 나중에 반영하나요, 실패하나요?"
    size: “{word}”은 데이터가 얼마나 많을 때까지 느려지지 않아야 하나요?
    changed: 한도가 “{word}”으로 줄어든다는 것을 {actor}이 직접 겪기 전에 어떻게 알 수 있나요?
    at_cap: “{word}”을 넘기면 {actor}에게 뭐라고 안내하고, {actor}은 무엇을 할 수 있나요?
    warned: “{word}”이 다 지나기 전에 {actor}에게 미리 알려 주나요?
    restore: "{actor}이 지워진 {thing}을 되살려 달라고 하면 복구해 줄 수 있나요? 언제까지인가요?"
    silence: “{word}”이 지나도록 아무도 처리하지 않으면 어떻게 되고, 기다리는 사람에게는 누가 알리나요?
    undelivered: "{word}이 도착하지 않으면 받는 사람은 어디에서 확인하나요?"
    bystander: "{thing}에 이런 일이 생기면 {word}에게도 알리나요?"
    wording: “{word}” 상황의 안내 문구는 정확히 무엇인가요? 사용자가 문의할 때 그대로 옮겨 적을 문구예요.
    nothing_to_do: 처리할 {thing}이 하나도 없으면 무엇을 출력하고, 종료 코드는 몇인가요?
    mistake: "{actor}이 엉뚱한 {thing}에 이 작업을 했다면 되돌릴 수 있나요? 언제까지인가요?"
    next_step: “{word}”에서 거절된 사람은 그다음에 무엇을 할 수 있나요? 안내에 그 방법이 나오나요?
    empty: 보여 줄 {thing}이 하나도 없으면 {actor}에게 무엇이 보이나요?
    history: 누가 언제 {thing}을 바꿨는지 나중에 확인할 수 있어야 하나요?
    target: 배경에 적힌 “{word}”이 출시 후 얼마가 되면 성공인가요?
    basis: “{word}”은 어떤 근거로 정했나요? {actor}이 여기에 걸리는 일은 얼마나 잦을까요?
    launch: 이 규칙 없이도 “{word}”을 출시할 수 있나요? 아니라면 필수로 바꿔 주세요.
    success: 출시 한 달 뒤에 어떤 수치를 보면 “{word}”이 {actor}에게 도움이 됐는지 알 수 있나요? 지금은 얼마인가요?
    rounding: “{word}”이 나누어떨어지지 않으면 올리나요, 버리나요?
    attempts: “{word}”은 계정마다 세나요, 기기마다 세나요? 횟수는 언제 초기화되나요?
    straddle: “{word}” 직전에 시작해서 직후에 끝난 건은 제시간에 한 것으로 보나요?
    working_days: “{word}”에 주말과 공휴일도 들어가나요?
    characters: “{word}”에 공백과 이모지도 들어가나요? 몇 자로 세나요?
    load: “{word}”은 매번 지켜야 하나요, 대부분이면 되나요? 데이터가 얼마나 많을 때의 기준인가요?
    tie: 이 순서에서 값이 같은 {thing}끼리는 무엇이 먼저인가요?
    elsewhere: “{word}”은 알림, 내보낸 파일, 로그에도 나오면 안 되나요? 어디까지 확인할지 알아야 해요.
    counts: 취소하거나 삭제한 것도 “{word}”에 들어가나요?
    deadline: “{word}”이 끝나는 순간에 {actor}이 아직 진행 중이면 끝까지 할 수 있나요?
    meantime: “{word}” 동안에는 무엇이 보여야 하나요? 그 시간이 지나도 결과가 없으면요?
    stale: “{word}”마다 할 갱신을 한 번 놓치면, {actor}은 지금 보는 내용이 오래됐다는 것을 어떻게 아나요?
    exactly: 정확히 “{word}”일 때는 어느 쪽으로 보나요?
    just_past: “{word}”를 벗어나는 값은 아예 고를 수 없나요, 안내와 함께 거절되나요?
    choices: "{actor}이 고를 수 있는 {word}에는 무엇이 있고, 처음에는 무엇이 선택되어 있나요?"
    barred: "{word}이 아닌 사람이 시도하면 아예 메뉴가 안 보여야 하나요, 거절 안내가 나와야 하나요?"
    order: 이 목록에서 {thing}은 어떤 순서여야 하나요?
    contents: "{word}에는 어떤 내용이 꼭 들어가야 하나요?"
    days: “{word}”은 시각까지 따져서 세나요, 마지막 날이 끝날 때까지인가요?
    how_soon: "{word}이 얼마 안에 도착하지 않으면 실패로 보나요?"
    most: "{actor}은 {thing}을 몇 개까지 둘 수 있나요? 한도에 닿으면 무엇이 보여야 하나요?"
    output: "{thing}에 대한 이 출력을 스크립트가 읽기도 하나요? 그렇다면 어떤 형식을 지켜야 하나요?"
    again: "{actor}이 같은 {thing}에 이 작업을 두 번 하면 어떻게 되나요?"
    exception: 이 줄이 적용되지 않는 경우도 있나요?
    half_done: “{word}”에서 이 마지막 단계만 실패하면 앞의 처리를 되돌리나요, 이 단계만 다시 시도하나요?
    state: "{actor}이 “{word}”을 쓰면 안 되는 때가 있나요? 그때는 뭐라고 안내하나요?"
    skipped: “{word}”을 적용하면 안 되는 경우가 있나요? 그때는 대신 어떻게 하나요?
    exempt: 특정 {thing}만 예외로 멈추거나 되돌릴 수 있나요? 누가 할 수 있나요?
    not_found: "{thing}이 없거나 권한이 없으면 {actor}은 어떤 응답을 받나요?"
    worked: 화면에 보이는 것이 적혀 있지 않아요. 잘 됐다는 것을 {actor}은 어떻게 아나요?
    trace: "“{word}”이 안 된다고 {actor}이 문의하면 무엇을 보고 원인을 찾나요?"
    guardrail: 출시 후 {actor}에게 어떤 문제가 생기면 “{word}”을 다시 끌 건가요?
    response: 응답에는 {thing}의 어떤 필드가 꼭 들어가야 하나요?
    untouched: “{word}” 출시 후에도 지금과 똑같아야 하는 것은 무엇인가요?
    too_late: "{thing}은 어느 시점까지 취소할 수 있나요? 그 뒤에는 {actor}에게 뭐라고 안내하나요?"
    occupied: 같은 {thing}이 이미 있으면 덮어쓰나요, 건너뛰나요, 하나 더 만드나요?
    in_background: "{actor}이 다른 앱으로 가거나 화면이 잠겨도 시간은 계속 흐르나요?"
    open_ended: 이 상태는 저절로 풀리나요, {thing}을 계속 그대로 둘 수 있나요?
    day_start: "{thing}의 하루는 언제 새로 시작하나요? 어느 시간대의 자정인가요?"
    off: "{actor}이 {thing}에 대한 이 신청을 그만두려면 어떻게 하나요?"
    batch: 한 번에 처리할 수 있는 {thing}은 몇 개까지인가요? 넘기면 무엇이 보여야 하나요?
    how_often: 같은 {thing}에 몇 번까지 할 수 있나요? 다 쓰고 나면 무엇이 보여야 하나요?
    uneven: "{thing}의 값이 나누어떨어지지 않으면 올리나요, 버리나요?"
    answer:
      success: 성공 기준
      target: 성공 기준 (현재 {word})
      basis: "{word}의 근거"
  rewrite:
    dependency: "{line}({domain} 도메인에 의존)."
